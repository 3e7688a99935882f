import type { Feature } from '../feature.js';
import { ApiRuleResolver } from './api-rule.resolver.js';

export const apiRules: Feature = {
  resolvers: [ApiRuleResolver],
};
