import type { Feature } from '../feature.js';
import { DecisionResolver } from './decision.resolver.js';

export const authorization: Feature = {
  resolvers: [DecisionResolver],
};
