import { saveApiRule } from '../api-rules/save-api-rule.js';
import { blankApplication } from '../applications/save-application.js';
import type { PolicyView } from '../decision/policy.js';
import { BUILT_IN_APPLICATION, SETTINGS_ID, type Kind, type Records } from '../decision/records.js';
import { savePermission } from '../permissions/save-permission.js';
import { applicationIdOf, findByName, findInApplication, localNameOf } from '../policy/names.js';
import { saveRole } from '../roles/save-role.js';
import type { Draft } from '../writes/draft.js';
import {
  ADMINISTRATOR_ROLE,
  AUDITOR_ROLE,
  CAPABILITIES,
  CAPABILITY_NAMES,
  capabilityPath,
  withNeeds,
  type Capability,
} from './capabilities.js';

const ROLES = [
  { code: ADMINISTRATOR_ROLE, name: 'Doorward administrator', capabilities: CAPABILITIES },
  {
    code: AUDITOR_ROLE,
    name: 'Doorward auditor',
    capabilities: CAPABILITIES.filter((capability) => !capability.endsWith('.write')),
  },
];

/** Whether Doorward itself keeps the record: its own application with all in it, and its two roles. */
export function isBuiltIn<K extends Kind>(
  policy: PolicyView,
  kind: K,
  record: Records[K],
): boolean {
  if (kind === 'role') return ROLES.some(({ code }) => code === localNameOf(policy, kind, record));
  return applicationIdOf(kind, record) === BUILT_IN_APPLICATION;
}

/** Runs at every start, so that a new release's capabilities reach an old store. */
export function ensureBuiltIns(draft: Draft): void {
  if (!draft.table('settings').get(SETTINGS_ID)) {
    const settings = { signInPage: {}, exclusiveRoleIds: [], auditRetentionDays: null };
    draft.create('settings', settings, SETTINGS_ID);
  }
  const application =
    draft.table('application').get(BUILT_IN_APPLICATION) ??
    draft.create(
      'application',
      { ...blankApplication(BUILT_IN_APPLICATION), name: 'Doorward' },
      BUILT_IN_APPLICATION,
    );

  const ruleName = (capability: Capability): string => `ANY ${capabilityPath(capability)}`;
  for (const capability of CAPABILITIES) {
    const rule = findInApplication(draft, 'apiRule', application.id, ruleName(capability));
    const description = CAPABILITY_NAMES[capability];
    saveApiRule(draft, application, rule, {
      method: 'ANY',
      pattern: capabilityPath(capability),
      description,
    });
  }
  for (const code of CAPABILITIES) {
    const permission = findInApplication(draft, 'permission', application.id, code);
    const apis = withNeeds(code).map((needed) => ({
      api: ruleName(needed),
      signIn: 'ANY' as const,
    }));
    savePermission(draft, application, permission, { code, name: CAPABILITY_NAMES[code], apis });
  }
  for (const { code, name, capabilities } of ROLES) {
    const permissions = capabilities.map((capability) => `${application.code}:${capability}`);
    saveRole(draft, findByName(draft, 'role', code), { code, name, permissions });
  }
}
