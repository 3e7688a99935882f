export type { Profile, Route } from '../answers.js';
export { DoorwardError } from '../error.js';
export type { SignInOptions } from '../sign-in/login-address.js';
export {
  type AccessSource,
  backendSource,
  tokenSource,
  type TokenSourceOptions,
} from './sources.js';
export { type AccessState, type AccessStore, createAccess } from './store.js';
