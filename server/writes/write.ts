import type { Viewer } from '../administration/viewer.js';
import type { Policy } from '../decision/policy.js';
import type { Change, RecordChanges } from './change.js';

export type ActorType = 'USER' | 'API_KEY' | 'APPLICATION' | 'ANONYMOUS' | 'SYSTEM';

/** Who did something, and from where. */
export interface Actor {
  readonly type: ActorType;
  readonly id: string | null;
  readonly name: string;
  readonly address: string | null;
  readonly requestId: string | null;
}

export const SYSTEM: Actor = {
  type: 'SYSTEM',
  id: null,
  name: 'doorward',
  address: null,
  requestId: null,
};

/** One write, worked out in full but not yet stored. */
export interface Write {
  /** The mutation's name, or the like. */
  readonly action: string;
  readonly actor: Actor;
  /** The administrator, judged by `before`. Null for Doorward's own writes and for self-service. */
  readonly viewer: Viewer | null;
  readonly now: number;
  readonly dryRun: boolean;
  readonly before: Policy;
  readonly after: Policy;
  readonly records: RecordChanges;
  readonly changes: readonly Change[];
}
