import type { PageNode } from '../decision/page-paths.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord, ButtonRecord } from '../decision/records.js';
import { EXPORT_FORMAT } from '../import/routes/route-table.js';
import { buttonsOf, pageTreeOf } from '../pages/page-tree.js';
import { localNameOf, recordsOf } from '../policy/names.js';
import { Pacer } from '../writes/pacer.js';

const unlessEmpty = <T extends object>(value: T): T | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

/** The page tree as JSON text that `importPages` reads back exactly. */
export async function exportPages(policy: Policy, application: ApplicationRecord): Promise<string> {
  const pacer = new Pacer();
  const buttonOf = ({ code, description, apiRuleIds, extra }: ButtonRecord): object => ({
    code,
    description: description ?? undefined,
    apis: unlessEmpty(
      recordsOf(policy, 'apiRule', apiRuleIds).map((rule) => localNameOf(policy, 'apiRule', rule)),
    ),
    extra: unlessEmpty(extra),
  });
  async function pagesOf(nodes: readonly PageNode[]): Promise<object[]> {
    const pages: object[] = [];
    for (const { page, children } of nodes) {
      await pacer.breathe();
      pages.push({
        key: page.key,
        path: page.path ?? undefined,
        name: page.name ?? undefined,
        component: page.component ?? undefined,
        redirect: page.redirect ?? undefined,
        meta: page.meta ?? undefined,
        extra: unlessEmpty(page.extra),
        aliases: unlessEmpty(page.aliases),
        buttons: unlessEmpty(buttonsOf(policy, page.id).map(buttonOf)),
        children: unlessEmpty(await pagesOf(children)),
      });
    }
    return pages;
  }
  const pages = await pagesOf(pageTreeOf(policy, application.id).roots);
  return `${JSON.stringify({ format: EXPORT_FORMAT, pages }, null, 2)}\n`;
}
