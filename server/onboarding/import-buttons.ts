import { apiRuleFields, saveApiRule } from '../api-rules/save-api-rule.js';
import type { PageNode } from '../decision/page-paths.js';
import type { ApplicationRecord, PageRecord } from '../decision/records.js';
import { didYouMean } from '../errors/nearest-name.js';
import type { ApiCall } from '../import/api-call.js';
import { groupBy } from '../import/plain-data.js';
import type { FileButton } from '../import/routes/route-table.js';
import { siblingPositions } from '../import/routes/sibling-positions.js';
import { someOf, type Warn } from '../import/warnings.js';
import { buttonsOf, pageTreeOf } from '../pages/page-tree.js';
import { buttonFields, saveButton } from '../pages/save-button.js';
import { parse } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { about } from './about.js';
import { RuleShapes } from './rule-shapes.js';

interface Options {
  readonly prune: boolean;
  readonly warn: Warn;
}

const MOST_HINTS = 20;

/** Puts a file's buttons on their pages, and makes the API rules that they call. */
export class ButtonImport {
  private pagesBy: Map<string | null, PageNode[]>[] | undefined;
  private unknownPages = 0;

  private constructor(
    private readonly draft: Draft,
    private readonly application: ApplicationRecord,
    private readonly rules: RuleShapes,
    private readonly options: Options,
  ) {}

  static async begin(
    draft: Draft,
    application: ApplicationRecord,
    options: Options,
  ): Promise<ButtonImport> {
    return new ButtonImport(draft, application, await RuleShapes.of(draft, application), options);
  }

  /** For a file of buttons alone, which names a page by its name, key or path. */
  async attach(name: string, buttons: readonly FileButton[]): Promise<void> {
    const { nodes } = pageTreeOf(this.draft.before, this.application.id);
    this.pagesBy ??= [
      groupBy(nodes.values(), (node) => node.page.name),
      groupBy(nodes.values(), (node) => node.page.key),
      groupBy(nodes.values(), (node) => node.fullPath),
    ];
    const found = this.pagesBy.map((pages) => pages.get(name) ?? []);
    const [only] = found.find((pages) => pages.length === 1) ?? [];
    if (only) return this.replace(only.page, buttons);
    const keys = found.flat().map((node) => `"${node.page.key}"`);
    const known = ++this.unknownPages > MOST_HINTS ? [] : [...nodes.values()];
    const cause =
      keys.length > 0
        ? `several pages have that name. Use one of the keys ${someOf(keys)}.`
        : `there is no such page. Import the pages first.${didYouMean(
            name,
            known.map((node) => node.page.key),
          )}`;
    this.options.warn(`The buttons of "${name}" were not imported: ${cause}`);
  }

  /** The page's other buttons go only with `prune`. */
  async replace(page: PageRecord, buttons: readonly FileButton[]): Promise<void> {
    const { draft, application } = this;
    const others = new Map(buttonsOf(draft, page.id).map((button) => [button.code, button]));
    const existing = buttons.map(({ code }) => others.get(code));
    for (const { code } of buttons) others.delete(code);
    const positions = siblingPositions(
      existing.map((button) => button?.position),
      [...others.values()].at(-1)?.position,
    );
    for (const [index, { code, description, apis, extra }] of buttons.entries()) {
      about(`Button "${page.key}#${code}"`, () => {
        const isBare = description === undefined && Object.keys(extra).length === 0;
        const fields = parse(buttonFields, {
          code,
          description,
          apis: apis?.map((call) => this.ruleFor(call)),
          extra: isBare ? undefined : extra,
        });
        saveButton(draft, application, page, existing[index], {
          ...fields,
          position: positions[index],
        });
      });
      await draft.breathe();
    }
    if (this.options.prune) for (const { id } of others.values()) draft.remove('button', id);
  }

  private ruleFor(call: ApiCall): string {
    const rule =
      this.rules.find(call) ??
      about(`${call.method} ${call.pattern}`, () => {
        const made = saveApiRule(
          this.draft,
          this.application,
          undefined,
          parse(apiRuleFields, call),
        );
        this.rules.add(made);
        return made;
      });
    return `${rule.method} ${rule.pattern}`;
  }
}
