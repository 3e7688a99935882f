import { isObject, textOf } from '../plain-data.js';
import { FieldNames } from './field-names.js';
import { titleOf } from './route-shape.js';
import type { PageContent } from './route-table.js';

/** What a page can be recognised by, in a file and in the store alike. Null where it has none. */
export interface PageIdentity {
  /** The parent's index in the same list. Parents come first. */
  readonly parent: number | null;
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

export const looksLikeIdentifier = (name: string | null): boolean =>
  /^[A-Za-z_$][\w$.:/-]*$/.test(name ?? '');

export function identitiesOf(
  pages: readonly (PageContent & { readonly parent: number | null })[],
  idField?: string | null,
): PageIdentity[] {
  const names = new FieldNames({ id: idField });
  const bases: string[] = [];
  return pages.map(({ parent, meta, extra, ...page }) => {
    const [name, path] = [textOf(page.name), textOf(page.path)];
    const base = parent === null ? '' : (bases[parent] ?? '');
    const fullPath = path === null || path === '#' ? null : joinPaths(base, path);
    bases.push(fullPath ?? base);
    const title = titleOf(isObject(meta) ? { ...extra, meta } : extra, names);
    const isRouterName = title !== null && title !== name && looksLikeIdentifier(name);
    return {
      parent,
      id: names.text(extra, 'id') ?? textOf(extra.key),
      identifier: isRouterName ? name : names.text(extra, 'identifier'),
      name,
      title,
      path,
      fullPath,
      component: textOf(page.component),
      redirect: textOf(page.redirect),
    };
  });
}

function joinPaths(base: string, path: string): string {
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(path)) return path;
  const joined = path.startsWith('/') ? path : `${base.replace(/\/$/, '')}/${path}`;
  return joined.replace(/(?<=.)\/$/, '');
}
