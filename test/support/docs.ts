import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** The fenced code blocks of a Markdown file, given from the repository's root. */
export function codeBlocks(file: string, language?: string) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  return [...text.matchAll(/^ *```(\w*).*\n([^]*?)^ *```/gm)]
    .map((match) => ({ language: match[1]!, code: match[2]! }))
    .filter((block) => language === undefined || block.language === language);
}

export const demoPolicy = () => readFileSync(join(ROOT, 'examples/demo-policy.yaml'), 'utf8');
