import { scopedKey } from '../decision/keys.js';
import type { ApiRuleRecord, ApplicationRecord } from '../decision/records.js';
import { type ApiCall, shapeOf } from '../import/api-call.js';
import type { Draft } from '../writes/draft.js';

/** Finds an application's API rules whatever their path variables are called. */
export class RuleShapes {
  private readonly ids = new Map<string, string>();

  private constructor(
    private readonly draft: Draft,
    private readonly applicationId: string,
  ) {}

  static async of(draft: Draft, application: ApplicationRecord): Promise<RuleShapes> {
    const shapes = new RuleShapes(draft, application.id);
    for (const rule of draft.table('apiRule').of(application.id).values()) {
      shapes.add(rule);
      await draft.breathe();
    }
    return shapes;
  }

  add(rule: ApiRuleRecord): void {
    this.ids.set(shapeOf(rule), rule.id);
  }

  find(call: ApiCall): ApiRuleRecord | undefined {
    const rules = this.draft.table('apiRule');
    const exact = rules.find(scopedKey(this.applicationId, `${call.method} ${call.pattern}`));
    return exact ?? rules.get(this.ids.get(shapeOf(call)) ?? '');
  }
}
