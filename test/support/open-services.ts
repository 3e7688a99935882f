import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Services } from '../../server/services.js';
import type { Store } from './store.js';

/** A module of the built server, such as `decision/decide`. */
export const importBuilt = (name: string): Promise<any> =>
  import(pathToFileURL(join(import.meta.dirname, `../../dist/server/${name}.js`)).href);

/** Opens a store inside this process, as a node would, without serving it. */
export async function openServices(store: Store): Promise<Services> {
  const { readConfig } = await importBuilt('config/config');
  const { Services } = await importBuilt('services');
  return Services.open(readConfig(store.env));
}
