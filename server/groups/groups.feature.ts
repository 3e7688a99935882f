import type { Feature } from '../feature.js';
import { GroupResolver } from './group.resolver.js';
import { checkGroupTree } from './save-group.js';

export const groups: Feature = {
  resolvers: [GroupResolver],
  guards: [checkGroupTree],
};
