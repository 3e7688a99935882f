import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Store {
  /** The settings that point Doorward at it. */
  env: Record<string, string>;
  remove(): Promise<void>;
}

/** An empty store of the kind that this test run is for. */
export async function createStore(): Promise<Store> {
  const folder = mkdtempSync(join(tmpdir(), 'doorward-test-'));
  return {
    env: { DOORWARD_DATA_DIR: join(folder, 'data') },
    remove: async () => rmSync(folder, { recursive: true, force: true }),
  };
}
