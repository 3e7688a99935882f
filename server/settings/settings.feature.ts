import type { Feature } from '../feature.js';
import { SettingsResolver } from './settings.resolver.js';

export const settings: Feature = {
  resolvers: [SettingsResolver],
};
