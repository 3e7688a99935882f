export type { Access, Decision, Profile, Reason, Route, Subject } from './answers.js';
export type { AccessInput, AuthorizeInput, Client } from './client/client.js';
export { createDoorward, type Doorward } from './doorward.js';
export { DoorwardError } from './error.js';
export type { Incoming, Outgoing, SignInRoutes, Verdict } from './exchange.js';
export type { DoorwardOptions } from './options.js';
