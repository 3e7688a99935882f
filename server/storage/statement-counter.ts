import { AbstractLogger } from 'typeorm';

/** Counts statements and logs none, since their parameters hold secrets. */
export class StatementCounter extends AbstractLogger {
  count = 0;

  override logQuery(): void {
    this.count++;
  }

  protected writeLog(): void {
    // Failures reach the log as thrown errors.
  }
}
