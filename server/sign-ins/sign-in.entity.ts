import { Column, Entity, PrimaryColumn } from 'typeorm';

/**
 * - `reserved`: its authorization code has not been redeemed.
 * - `open`: it lives while the lease with its id does.
 * - `idle`: the lease ran out. The row stays, so that a logout still reaches the application.
 * - `ended`: its lease has yet to be ended, and then the row goes.
 */
export type SignInState = 'reserved' | 'open' | 'idle' | 'ended';

/** A browser's single sign-on session, or one entry into an application through such a session. */
@Entity('sign_ins')
export class SignInEntity {
  /** The `sid` of its tokens. */
  @PrimaryColumn('varchar') id!: string;
  /** A session's own id, or that of the session that the entry came through. */
  @Column('varchar') sessionId!: string;
  @Column('varchar') userId!: string;
  /** Null for a session. */
  @Column('varchar', { nullable: true }) applicationId!: string | null;
  @Column('varchar') state!: SignInState;
  /** Only a session has one. */
  @Column('varchar', { nullable: true }) cookieHash!: string | null;
  @Column('integer') userEpoch!: number;
  @Column('integer') applicationEpoch!: number;
  @Column('boolean') secondFactor!: boolean;
  @Column('varchar', { nullable: true }) address!: string | null;
  @Column('varchar', { nullable: true }) userAgent!: string | null;
  @Column('bigint') signedInAt!: number;
  /** In milliseconds. */
  @Column('bigint') idleTimeout!: number;
  @Column('bigint') expiresAt!: number;
}
