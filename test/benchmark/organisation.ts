export interface Size {
  users: number;
  roles: number;
  rules: number;
}

export const SIZES = {
  usual: { users: 10_000, roles: 100, rules: 1000 },
  large: { users: 100_000, roles: 1000, rules: 10_000 },
} satisfies Record<string, Size>;

const APPLICATIONS = 10;
export const PASSWORD = 'benchmark-only-password';

/** Every resource has these five rules, under two permissions. */
const ACTIONS = [
  { action: 'list', method: 'GET', tail: '', verb: 'read' },
  { action: 'download', method: 'GET', tail: '/{id}/files/**', verb: 'read' },
  { action: 'create', method: 'POST', tail: '', verb: 'write' },
  { action: 'update', method: 'PUT', tail: '/{id}', verb: 'write' },
  { action: 'delete', method: 'DELETE', tail: '/{id}', verb: 'write' },
];

export interface Rule {
  application: string;
  resource: string;
  action: string;
  method: string;
  pattern: string;
  /** With its application: `app1:things7-read`. */
  permission: string;
}

export interface Role {
  code: string;
  permissions: string[];
  includes: string[];
}

export interface Question {
  username: string;
  /** With those that they include. */
  roles: string[];
  rule: Rule;
  path: string;
  allowed: boolean;
}

export const secretOf = (application: string) => `benchmark-only-0123456789abcdef-${application}`;
export const callbackOf = (application: string) => `http://${application}.localhost/callback`;

const range = (length: number) => Array.from({ length }, (_, index) => index);

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))!.push(item);
  }
  return groups;
}

/** A seeded organisation that also knows the right answers, without asking any engine. */
export class Organisation {
  readonly rules: Rule[];
  readonly roles = new Map<string, Role>();
  readonly users: { username: string; roles: string[] }[];
  private readonly rulesByApplication: Map<string, Rule[]>;
  private readonly rulesByPermission: Map<string, Rule[]>;
  private seed = 2026;

  constructor(size: Size) {
    this.rules = range(size.rules / ACTIONS.length).flatMap((index) => {
      const application = `app${index % APPLICATIONS}`;
      const resource = `things${Math.floor(index / APPLICATIONS)}`;
      return ACTIONS.map(({ action, method, tail, verb }) => ({
        application,
        resource,
        action,
        method,
        pattern: `/api/v1/${resource}${tail}`,
        permission: `${application}:${resource}-${verb}`,
      }));
    });
    this.rulesByApplication = groupBy(this.rules, (rule) => rule.application);
    this.rulesByPermission = groupBy(this.rules, (rule) => rule.permission);
    const permissions = [...this.rulesByPermission.keys()];
    for (const index of range(size.roles)) {
      const includes = index % 5 === 4 ? [`role${this.below(index)}`] : [];
      const code = `role${index}`;
      this.roles.set(code, { code, permissions: this.some(permissions, 10), includes });
    }
    const codes = [...this.roles.keys()];
    this.users = range(size.users).map((index) => ({
      username: `user${index}`,
      roles: this.some(codes, 3),
    }));
  }

  document() {
    const applications = [...this.rulesByApplication].map(([code, rules]) => ({
      code,
      clientSecret: secretOf(code),
      redirectUris: [callbackOf(code)],
      pages: [...new Set(rules.map((rule) => rule.resource))].map((name) => ({
        name,
        path: `/${name}`,
      })),
      apiRules: rules.map(({ method, pattern }) => ({ method, pattern })),
      permissions: [...groupBy(rules, (rule) => rule.permission)].map(([name, granted]) => ({
        code: name.split(':')[1],
        pages: [granted[0]!.resource],
        apis: granted.map(({ method, pattern }) => `${method} ${pattern}`),
      })),
    }));
    const users = this.users.map((user) => ({
      ...user,
      email: `${user.username}@example.com`,
    }));
    return { version: 1, applications, roles: [...this.roles.values()], users };
  }

  /** Questions from people spread over the organisation, each within one application. Half are of rules that they hold. */
  questions(people: number, each: number): Question[] {
    const questions = range(people).flatMap((index) => {
      const user = this.users[Math.floor((index * this.users.length) / people)]!;
      const roles = this.withIncluded(user.roles);
      const held = new Set(roles.flatMap((code) => this.roles.get(code)!.permissions));
      const heldRules = [...held].flatMap((name) => this.rulesByPermission.get(name)!);
      const { application } = this.one(heldRules);
      const heldHere = heldRules.filter((rule) => rule.application === application);
      return range(each).map((turn) => {
        const isOfHeld = (index + turn) % 2 === 0;
        const rule = this.one(isOfHeld ? heldHere : this.rulesByApplication.get(application)!);
        const allowed = held.has(rule.permission);
        return { username: user.username, roles, rule, path: this.pathOf(rule), allowed };
      });
    });
    return questions
      .map((question) => ({ question, place: this.below(2 ** 30) }))
      .sort((a, b) => a.place - b.place)
      .map(({ question }) => question);
  }

  private withIncluded(codes: string[]): string[] {
    const all = new Set(codes);
    for (const code of all)
      for (const included of this.roles.get(code)!.includes) all.add(included);
    return [...all];
  }

  private pathOf({ pattern }: Rule): string {
    return pattern
      .replace('{id}', String(this.below(1_000_000)))
      .replace('**', `${2000 + this.below(30)}/report-${this.below(1000)}.pdf`);
  }

  /** Park and Miller's generator. */
  private below(limit: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % limit;
  }

  private one<T>(items: T[]): T {
    return items[this.below(items.length)]!;
  }

  private some<T>(items: T[], count: number): T[] {
    const chosen = new Set<T>();
    while (chosen.size < count) chosen.add(this.one(items));
    return [...chosen];
  }
}
