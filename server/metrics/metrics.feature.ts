import type { Feature } from '../feature.js';
import { hashSecret } from '../secrets/random-secrets.js';

export const metrics: Feature = {
  async routes(app, services) {
    const { metricsToken } = services.config;
    if (!metricsToken) return;
    // Without the token nothing is measured, and the library is not even loaded.
    const { createRegistry } = await import('./registry.js');
    const registry = createRegistry(services);
    const expected = hashSecret(metricsToken);
    app.get('/metrics', async (request, reply) => {
      const given = /^bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
      if (hashSecret(given) !== expected) {
        const message = 'Send DOORWARD_METRICS_TOKEN as a bearer token.';
        reply.code(401).header('www-authenticate', 'Bearer');
        return { error: 'UNAUTHENTICATED', message };
      }
      reply.type(registry.contentType).header('cache-control', 'no-store');
      return registry.metrics();
    });
  },
};
