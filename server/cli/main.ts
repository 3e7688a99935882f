import { readConfig } from '../config/config.js';
import { StartupError } from '../errors/startup-error.js';
import { serve } from '../serve.js';

try {
  await serve(readConfig(process.env));
  process.exit(0);
} catch (error) {
  console.error(error instanceof StartupError ? `doorward: ${error.message}` : error);
  process.exit(1);
}
