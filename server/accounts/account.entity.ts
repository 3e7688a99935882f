import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The newest 30-second step whose code a user has spent. No code up to it works again. */
@Entity('totp_steps')
export class TotpStepEntity {
  @PrimaryColumn('varchar') userId!: string;
  @Column('bigint') lastStep!: number;
}

@Entity('recovery_codes')
export class RecoveryCodeEntity {
  @PrimaryColumn('varchar') userId!: string;
  @PrimaryColumn('varchar') hash!: string;
}

export type LinkPurpose = 'invitation' | 'reset';

@Entity('password_links')
export class PasswordLinkEntity {
  @PrimaryColumn('varchar') hash!: string;
  @Column('varchar') userId!: string;
  @Column('varchar') purpose!: LinkPurpose;
  /** Setting the password moves the epoch, which is what makes a link work once. */
  @Column('integer') userEpoch!: number;
  @Column('bigint') expiresAt!: number;
}
