import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Everything exported by the built files under `folder` whose names end in `ending`. */
export async function exportsOf<T>(folder: 'server' | 'migrations', ending: string): Promise<T[]> {
  const root = join(import.meta.dirname, '..', folder);
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .sort();
  const found: T[] = [];
  for (const file of files) {
    const module = (await import(pathToFileURL(join(root, file)).href)) as Record<string, T>;
    found.push(...Object.values(module));
  }
  return found;
}
