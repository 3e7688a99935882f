import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ApplicationAccess, ClientSecret, SignInPageStyle } from '../decision/records.js';
import { RecordColumns } from '../storage/record-columns.js';

@Entity('applications')
export class ApplicationEntity extends RecordColumns {
  @Column('varchar') code!: string;
  @Column('varchar') resourceId!: string;
  @Column('varchar') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text', { nullable: true }) icon!: string | null;
  @Column('boolean') enabled!: boolean;
  @Column('text', { nullable: true }) frontendUrl!: string | null;
  @Column('text', { nullable: true }) backendUrl!: string | null;
  @Column('simple-json') redirectUris!: string[];
  @Column('simple-json') postLogoutRedirectUris!: string[];
  @Column('text', { nullable: true }) backchannelLogoutUri!: string | null;
  @Column('boolean') publicClient!: boolean;
  @Column('simple-json') secrets!: ClientSecret[];
  @Column('varchar') access!: ApplicationAccess;
  @Column('integer') tokenLifetime!: number;
  @Column('integer') idleTimeout!: number;
  @Column('boolean') singleSession!: boolean;
  @Column('boolean') ignoreCase!: boolean;
  @Column('boolean') requireMfa!: boolean;
  @Column('simple-json') signInPage!: SignInPageStyle;
  @Column('integer') tokenEpoch!: number;
}

@Entity('application_audiences')
export class ApplicationAudienceEntity {
  @PrimaryColumn('varchar') applicationId!: string;
  @PrimaryColumn('varchar') audienceId!: string;
}

@Entity('application_roles')
export class ApplicationRoleEntity {
  @PrimaryColumn('varchar') applicationId!: string;
  @PrimaryColumn('varchar') roleId!: string;
}
