import type { Caller } from '../decision/caller.js';
import { decide } from '../decision/decide.js';
import type { Policy } from '../decision/policy.js';
import { BUILT_IN_APPLICATION } from '../decision/records.js';

export const ADMINISTRATOR_ROLE = 'doorward-admin';
export const AUDITOR_ROLE = 'doorward-auditor';

/** What can be done in Doorward. Each is an API rule and a permission of the built-in application. */
export const CAPABILITY_NAMES = {
  'applications.read': 'View applications, pages, API rules and permissions',
  'applications.write': 'Manage applications, pages, API rules and permissions',
  'roles.read': 'View roles',
  'roles.write': 'Manage roles',
  'users.read': 'View users and groups',
  'users.write': 'Manage users and groups',
  'apiKeys.read': 'View API keys',
  'apiKeys.write': 'Manage API keys',
  'settings.read': 'View settings',
  'settings.write': 'Manage settings',
  'audit.read': 'View the audit log',
  'decisions.check': 'Ask for and explain decisions about anyone',
  'policy.read': 'Export the policy',
  'policy.write': 'Apply policy documents',
} as const;

export type Capability = keyof typeof CAPABILITY_NAMES;
export const CAPABILITIES = Object.keys(CAPABILITY_NAMES) as Capability[];

const NEEDS: Partial<Record<Capability, readonly Capability[]>> = {
  'applications.write': ['applications.read'],
  'roles.read': ['applications.read'],
  'roles.write': ['roles.read'],
  'users.read': ['roles.read'],
  'users.write': ['users.read'],
  'apiKeys.read': ['roles.read'],
  'apiKeys.write': ['apiKeys.read'],
  'settings.read': ['roles.read'],
  'settings.write': ['settings.read'],
  'policy.read': ['users.read', 'settings.read'],
  'policy.write': [
    'policy.read',
    'applications.write',
    'roles.write',
    'users.write',
    'settings.write',
  ],
};

/** The capability, and those without which it would be of no use. */
export function withNeeds(capability: Capability): Capability[] {
  return [...new Set([capability, ...(NEEDS[capability] ?? []).flatMap(withNeeds)])];
}

export const capabilityPath = (capability: Capability): string =>
  `/${capability.replace('.', '/')}`;

/** Asks the same engine that applications ask. */
export function isCapable(
  policy: Policy,
  caller: Caller,
  capability: Capability,
  now: number,
): boolean {
  const request = {
    resourceId: BUILT_IN_APPLICATION,
    method: 'POST',
    path: capabilityPath(capability),
  };
  return decide(policy, request, caller, now).allowed;
}
