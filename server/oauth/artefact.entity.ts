import { Column, Entity, PrimaryColumn } from 'typeorm';

export type ArtefactKind = 'AuthorizationCode' | 'RefreshToken';

/** An authorization code or a refresh token. Only its hash is kept. */
@Entity('oauth_artefacts')
export class ArtefactEntity {
  @PrimaryColumn('varchar') hash!: string;
  @Column('varchar') kind!: ArtefactKind;
  @Column('varchar') signInId!: string;
  @Column('simple-json') payload!: object;
  @Column('bigint', { nullable: true }) consumedAt!: number | null;
  @Column('bigint') expiresAt!: number;
}
