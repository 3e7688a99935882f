export { accessPlugin, type CanValue, useAccess, useCan } from './plugin.js';
export type { ComponentResolver } from './route-records.js';
export { installRoutes, type InstallRoutesOptions } from './router.js';
