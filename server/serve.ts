import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from './config/config.js';
import { Listener } from './http/listener.js';
import { stopRequested } from './stop-request.js';

/** How soon a write by another process is noticed, if that process could not announce it. */
const POLL_INTERVAL = 500;
/** A store that hangs must not keep the process alive. */
const LONGEST_CLOSE = 4000;

/** Runs the server until SIGTERM or SIGINT. */
export async function serve(config: Config): Promise<void> {
  const listener = new Listener();
  await listener.listen(config);

  // Loaded only now, so that a bad setting or a taken port is reported at once, and alone.
  const { Services } = await import('./services.js');
  const { bootstrap, FIRST_ADMINISTRATOR } = await import('./administration/bootstrap.js');
  const { createRequestListener } = await import('./http/app.js');

  const services = await Services.open(config);
  const password = await bootstrap(services);
  if (password) {
    console.log(
      `First administrator: ${FIRST_ADMINISTRATOR}, password: ${password} (shown only once)`,
    );
  }
  services.every(POLL_INTERVAL, 'polling the policy', () => services.policies.poll());
  for (const feature of services.features) await feature.start?.(services);
  listener.handler = await createRequestListener(services);

  const stopped = stopRequested(/doorward(\.js)?['"]?( serve)?$/);
  console.log(`Doorward is ready at ${config.url} (console: ${config.url}/admin)`);
  await stopped;
  await listener.drain();
  await Promise.race([services.close(), sleep(LONGEST_CLOSE, undefined, { ref: false })]);
}
