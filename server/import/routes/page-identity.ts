import { joinPagePath } from '../../decision/page-paths.js';
import { textOf } from '../plain-data.js';
import { FieldNames } from './field-names.js';
import { titleOf } from './route-shape.js';
import type { PageContent } from './route-table.js';

/** What a page can be recognised by, in a file and in the store alike. Null where it has none. */
export interface PageIdentity {
  /** The parent's index in the same list. Parents come first. */
  readonly parent: number | null;
  /** A field called `key`, unless it only counts pages or is the id again. */
  readonly ownKey: string | null;
  readonly id: string | null;
  /** A name meant for the router, as opposed to one that people read. */
  readonly identifier: string | null;
  readonly name: string | null;
  readonly title: string | null;
  readonly path: string | null;
  readonly fullPath: string | null;
  readonly component: string | null;
  readonly redirect: string | null;
}

/** Such as `3` or `sub1`: a place in a menu, which the next page to stand there inherits. */
const COUNTED_KEY = /^(sub|g|group|item|menu|nav|key|tab|node)?\P{L}*$/iu;

const looksLikeIdentifier = (name: string | null): boolean =>
  /^[A-Za-z_$][\w$.:/-]*$/.test(name ?? '');

/** Makes a reader that is given a tree's pages one by one, parents first. */
export function identityReader(
  idField?: string | null,
): (page: PageContent, parent: number | null) => PageIdentity {
  const names = new FieldNames({ id: idField });
  const bases: (string | null)[] = [];
  return ({ meta, extra, ...page }, parent) => {
    const [name, path] = [textOf(page.name), textOf(page.path)];
    const base = parent === null ? null : (bases[parent] ?? null);
    const fullPath = joinPagePath(base, path === '#' ? null : path);
    bases.push(fullPath ?? base);
    const title = titleOf(meta ? { ...extra, meta } : extra, names);
    const isRouterName = title !== null && title !== name && looksLikeIdentifier(name);
    const key = textOf(extra.key);
    const id = names.text(extra, 'id');
    return {
      parent,
      ownKey: key !== id && !COUNTED_KEY.test(key ?? '') ? key : null,
      id: id ?? key,
      identifier: isRouterName ? name : names.text(extra, 'identifier'),
      name,
      title,
      path,
      fullPath,
      component: textOf(page.component),
      redirect: textOf(page.redirect),
    };
  };
}
