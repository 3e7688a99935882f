import type { Feature } from '../feature.js';
import { protectBuiltIns } from './protect-built-ins.js';
import { keepLastAdministrator } from './last-administrator.js';
import { ViewerResolver } from './viewer.resolver.js';

export const administration: Feature = {
  resolvers: [ViewerResolver],
  guards: [protectBuiltIns, keepLastAdministrator],
};
