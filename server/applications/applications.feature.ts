import type { Feature } from '../feature.js';
import { ApplicationResolver } from './application.resolver.js';

export const applications: Feature = {
  resolvers: [ApplicationResolver],
};
