import type { Feature } from '../feature.js';
import { registerConsole } from './console-routes.js';

export const consoleFeature: Feature = { routes: registerConsole };
