import { check } from './check.js';
import { type Client, createClient } from './client/client.js';
import type { PlainRequest, SignInRoutes, Verdict } from './exchange.js';
import { type DoorwardOptions, readOptions } from './options.js';
import { SignInFlow } from './sign-in/flow.js';
import { createSignInRoutes } from './sign-in/routes.js';

export interface Doorward extends Client {
  /** The guard, for a framework that has no adapter here. */
  check(request: PlainRequest): Promise<Verdict>;
  /** The sign-in routes, likewise. Throws without `appUrl`. */
  signInRoutes(): SignInRoutes;
}

/** Make one and share it. It connects on first use. */
export function createDoorward(options: DoorwardOptions): Doorward {
  const settings = readOptions(options);
  const client = createClient(settings);
  const flow = settings.site && new SignInFlow(settings, settings.site);
  return {
    ...client,
    check: (request) => check(request, settings, client, flow),
    signInRoutes() {
      if (!flow) throw new TypeError('The sign-in routes need the Doorward option `appUrl`.');
      return createSignInRoutes(settings, client, flow);
    },
  };
}
