export { accessPlugin, useAccess, useCan } from './plugin.js';
export { installRoutes, type InstallRoutesOptions } from './router.js';
