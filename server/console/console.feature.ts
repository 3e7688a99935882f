import type { Feature } from '../feature.js';
import { registerConsole } from './console-routes.js';

export const consoleFeature: Feature = {
  routes: (app, { config }) => registerConsole(app, config.basePath),
};
