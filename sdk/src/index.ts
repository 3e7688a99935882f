export type { Access, Decision, Profile, Reason, Route, Subject } from './answers.js';
export type { AccessInput, AuthorizeInput } from './client/client.js';
export { createDoorward, type Doorward } from './doorward.js';
export { DoorwardError } from './error.js';
export type { Caller, PlainRequest, PlainResponse, SignInRoutes, Verdict } from './exchange.js';
export type { DoorwardOptions } from './options.js';
