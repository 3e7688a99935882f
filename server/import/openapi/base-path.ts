import type { JsonObject } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { isObject, textOf } from '../plain-data.js';
import { patternOf } from '../url-template.js';
import { someOf, type Warn } from '../warnings.js';

const MAX_SERVERS = 20;

/** The prefix of an operation's path, from the nearest of `owners` that has one. */
export function basePathOf(owners: readonly JsonObject[], warn: Warn): string {
  for (const { servers, basePath } of owners) {
    if (typeof basePath === 'string') return basePath;
    if (!Array.isArray(servers)) continue;
    const [first, ...others] = new Set(servers.slice(0, MAX_SERVERS).filter(isObject).map(pathOf));
    if (first === undefined) continue;
    if (first.includes('{')) {
      throw invalid(
        `The server's path ${first} has a variable without a default. Give the "basePath" option.`,
      );
    }
    const template = pathOf({ url: servers.find(isObject)?.url ?? null });
    if (template.includes('{')) {
      warn(
        `The server's path ${template} was taken with its defaults, as ${first}. ` +
          'The "basePath" option can keep a variable.',
      );
    }
    if (others.length > 0) {
      warn(
        `The servers have different base paths. ${first} was taken, not ${someOf(others)}. ` +
          'The "basePath" option chooses another.',
      );
    }
    return first;
  }
  return '';
}

function pathOf({ url, variables }: JsonObject): string {
  const filled = (textOf(url) ?? '').replace(/\{([^{}]+)\}/g, (written, name: string) => {
    const variable = isObject(variables) ? variables[name] : undefined;
    return isObject(variable) && variable.default != null ? String(variable.default) : written;
  });
  // A host may be written without its scheme, or be a variable.
  const host = /^(localhost|[\w-]+(\.[\w-]+)+|\{+[^{}]+\}+)(:\d+)?(?=\/|$)/;
  const isVersion = /^v?\d+\.\d+(\/|$)/.test(filled);
  return patternOf((isVersion ? filled : filled.replace(host, '')).replace(/^\.(\/|$)/, ''));
}
