import type { Feature } from '../feature.js';
import { PermissionResolver } from './permission.resolver.js';

export const permissions: Feature = {
  resolvers: [PermissionResolver],
};
