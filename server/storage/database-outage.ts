import { UnavailableError } from '../errors/unavailable-error.js';

/** MySQL is gone or out of service, as against busy. */
export class DatabaseOutage extends UnavailableError {
  constructor(cause?: unknown) {
    super('Doorward cannot use its MySQL database. Try again shortly.', { cause });
  }
}
