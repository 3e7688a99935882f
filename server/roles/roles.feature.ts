import type { Feature } from '../feature.js';
import { refuseRoleCycles } from './role-cycles.js';
import { RoleResolver } from './role.resolver.js';

export const roles: Feature = {
  resolvers: [RoleResolver],
  guards: [refuseRoleCycles],
};
