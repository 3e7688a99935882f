import type { Feature } from '../feature.js';
import { AssignmentResolver } from './assignment.resolver.js';
import { UserResolver } from './user.resolver.js';

export const users: Feature = {
  resolvers: [AssignmentResolver, UserResolver],
};
