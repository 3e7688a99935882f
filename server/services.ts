import 'reflect-metadata';
import type { Logger } from 'pino';
import type { Config } from './config/config.js';
import { prepareSecret } from './config/data-folder.js';
import type { Feature } from './feature.js';
import { createLog, logFailure } from './log.js';
import { exportsOf } from './modules.js';
import { PolicyStore } from './policy/policy-store.js';
import { SecretBox } from './secrets/secret-box.js';
import type { Database } from './storage/database.js';
import { openDatabase } from './storage/open-database.js';
import { openSharedState } from './storage/open-shared-state.js';
import type { SharedState } from './storage/shared-state.js';
import { PolicyWriter } from './writes/policy-writer.js';

type ServiceClass<T> = new (services: Services) => T;

/** The parts of one running Doorward. */
export class Services {
  readonly policies: PolicyStore;
  readonly writer: PolicyWriter;
  private readonly instances = new Map<ServiceClass<unknown>, unknown>();
  private readonly closers: (() => void | Promise<void>)[] = [];

  private constructor(
    readonly config: Config,
    readonly log: Logger,
    readonly secrets: SecretBox,
    readonly database: Database,
    readonly shared: SharedState,
    readonly features: readonly Feature[],
  ) {
    this.policies = new PolicyStore(database, shared, log);
    this.writer = new PolicyWriter(this);
    this.onClose(() => database.close());
    this.onClose(() => shared.close());
  }

  /** Opens and migrates the stores and loads the policy. It starts no feature and serves nothing. */
  static async open(config: Config): Promise<Services> {
    const log = createLog(config);
    const secrets = new SecretBox(prepareSecret(config));
    const features = await exportsOf<Feature>('server', '.feature.js');
    const database = await openDatabase(config);
    let services: Services | undefined;
    try {
      const shared = await openSharedState(config, database, log);
      services = new Services(config, log, secrets, database, shared, features);
      await services.policies.catchUp();
      return services;
    } catch (error) {
      // Open connections would keep a failed command from exiting.
      await (services ?? database).close();
      throw error;
    }
  }

  /** The one instance of a subject's service, made on first use. */
  get<T>(Service: ServiceClass<T>): T {
    if (!this.instances.has(Service)) this.instances.set(Service, new Service(this));
    return this.instances.get(Service) as T;
  }

  /** Repeats `task` until closing. Runs never overlap, and a failure is logged. */
  every(milliseconds: number, name: string, task: () => Promise<unknown>): void {
    let running: Promise<unknown> | undefined;
    const timer = setInterval(() => {
      running ??= task()
        .catch((error: unknown) => logFailure(this.log, error, `${name} failed`))
        .finally(() => (running = undefined));
    }, milliseconds).unref();
    this.onClose(async () => {
      clearInterval(timer);
      await running;
    });
  }

  /** Closers run last in, first out. */
  onClose(closer: () => void | Promise<void>): void {
    this.closers.push(closer);
  }

  async close(): Promise<void> {
    for (const closer of this.closers.splice(0).reverse()) await closer();
  }
}
