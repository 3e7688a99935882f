import type { Feature } from '../feature.js';
import { ApiKeyResolver } from './api-key.resolver.js';

export const apiKeys: Feature = {
  resolvers: [ApiKeyResolver],
};
