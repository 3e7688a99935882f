import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Built into the console in place of the path prefix; see admin/next.config.js. */
const PREFIX_PLACEHOLDER = '/__doorward_prefix__';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.svg': 'image/svg+xml; charset=utf-8',
  '.woff2': 'font/woff2',
};

export interface ConsoleFile {
  readonly type: string;
  readonly etag: string;
  /** The page's own inline scripts, as sources for its Content-Security-Policy. */
  readonly inlineScripts: readonly string[];
  readonly plain: Buffer;
  readonly gzipped: Buffer | null;
}

/** Next starts each page with an inline script. These files come from the build, never from users. */
function hashInlineScripts(html: string): string[] {
  return (html.match(/(?<=<script>).+?(?=<\/script>)/gs) ?? []).map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
}

/** The exported console, with the path prefix filled in. A file is read once, when first asked for. */
export class ConsoleFiles {
  /** Requests are only ever looked up in this listing, so none can name a path outside it. */
  private readonly names: ReadonlySet<string>;
  private readonly loaded = new Map<string, ConsoleFile>();

  constructor(
    private readonly folder: string,
    private readonly prefix: string,
  ) {
    const listing = existsSync(folder)
      ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
      : [];
    this.names = new Set(listing.map((name) => name.replaceAll(sep, '/')));
  }

  async find(name: string): Promise<ConsoleFile | undefined> {
    const type = MEDIA_TYPES[extname(name)];
    if (!type || !this.names.has(name)) return undefined;
    const file = this.loaded.get(name) ?? (await this.load(name, type));
    this.loaded.set(name, file);
    return file;
  }

  private async load(name: string, type: string): Promise<ConsoleFile> {
    const bytes = await readFile(join(this.folder, name));
    const isText = type.includes('charset');
    const plain = isText
      ? Buffer.from(bytes.toString().replaceAll(PREFIX_PLACEHOLDER, () => this.prefix))
      : bytes;
    return {
      type,
      etag: `W/"${createHash('sha256').update(plain).digest('base64url')}"`,
      inlineScripts: name.endsWith('.html') ? hashInlineScripts(plain.toString()) : [],
      plain,
      gzipped: isText ? await promisify(gzip)(plain) : null,
    };
  }
}
