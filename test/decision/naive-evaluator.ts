/** The decision table, read off a flat list of records. It shares no code with the engine. */

const segmentsOf = (text) => text.split('/').filter(Boolean);

function matches(pattern, path, flags) {
  if (pattern.length === 0) return path.length === 0;
  const [head, ...tail] = pattern;
  if (head === '**') {
    return (
      matches(tail, path, flags) || (path.length > 0 && matches(pattern, path.slice(1), flags))
    );
  }
  const source = head.replace(/\{\w+:(.*)\}|\{\w+\}|\*|\?/g, (text, regex) =>
    text === '?' ? '.' : (regex ?? '.*'),
  );
  if (path.length === 0 || !new RegExp(`^${source}$`, flags).test(path[0])) return false;
  return matches(tail, path.slice(1), flags);
}

function sortKey({ order, pattern, method, authType }) {
  const ranks = segmentsOf(pattern).map((segment) => {
    if (segment === '**') return 'e';
    if (segment === '*' || segment === '{id}') return 'c';
    return /[*?{]/.test(segment) ? 'b' : 'a';
  });
  const strictness = ['DENY', 'PERMISSION', 'AUTHENTICATED', 'ANONYMOUS'].indexOf(authType);
  const methodRank = { HEAD: 0, ANY: 2 }[method] ?? 1;
  return `${order + 5}${ranks.join('').padEnd(9, 'd')}${methodRank}${strictness}${pattern}`;
}

function winner(rules, { method, path }, flags) {
  const methods = ['ANY', method.toUpperCase(), method === 'HEAD' && 'GET'];
  return rules
    .filter((rule) => methods.includes(rule.method))
    .filter((rule) => matches(segmentsOf(rule.pattern), segmentsOf(path), flags))
    .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))[0];
}

export function naiveReason(records, request, caller, now) {
  const find = (kind, id) => records.find((record) => record.kind === kind && record.id === id);
  const app = find('application', request.resourceId);
  if (!app) return 'APPLICATION_UNKNOWN';
  if (!app.enabled) return 'APPLICATION_DISABLED';

  const rules = records.filter((each) => each.kind === 'apiRule' && each.applicationId === app.id);
  const winners = (app.ignoreCase ? ['i'] : ['', 'i']).map((flags) =>
    winner(rules, request, flags),
  );
  if (winners.includes(undefined)) return 'NO_MATCHING_RULE';
  if (winners.some((rule) => rule.authType === 'DENY')) return 'DENIED_BY_RULE';
  if (winners.every((rule) => rule.authType === 'ANONYMOUS')) return 'ANONYMOUS';
  if (caller.kind === 'nobody') return 'TOKEN_MISSING';

  const issuer = find('application', caller.applicationId);
  if (caller.kind === 'token' && !issuer?.enabled) return 'TOKEN_EXPIRED';
  const isMachine = caller.userId === null;
  const user = find('user', caller.userId ?? `id-${caller.name}`);
  if (!isMachine && !user?.enabled) return 'USER_INACTIVE';
  if (caller.kind === 'token' && !caller.audience.includes(app.id)) return 'WRONG_AUDIENCE';

  const ofGroup = (group) =>
    group ? [...group.roleIds, ...ofGroup(find('group', group.parentId))] : [];
  const roleIds = isMachine
    ? issuer.roleIds
    : user.assignments
        .filter(({ startsAt, endsAt }) => (startsAt ?? 0) <= now && now < (endsAt ?? Infinity))
        .map(({ roleId }) => roleId)
        .concat(user.groupIds.flatMap((id) => ofGroup(find('group', id))));
  const ofRole = (id, mfaSoFar) => {
    const role = find('role', id);
    if (!role?.enabled) return [];
    const mfa = mfaSoFar || role.requireMfa;
    return [
      ...role.permissionIds.map((each) => ({ permission: find('permission', each), mfa })),
      ...role.includedRoleIds.flatMap((each) => ofRole(each, mfa)),
    ];
  };
  const held = roleIds
    .flatMap((id) => ofRole(id, false))
    .filter(({ permission }) => permission?.applicationId === app.id);
  if (app.access === 'GRANTED' && held.length === 0) return 'NOT_GRANTED';
  const oneFactor = caller.kind === 'token' && !isMachine && !caller.secondFactor;
  if (app.requireMfa && oneFactor) return 'MFA_REQUIRED';

  const verdicts = winners
    .filter((rule) => rule.authType === 'PERMISSION')
    .map((rule) => {
      const suffices = held.flatMap(({ permission, mfa }) => {
        const grant = permission.apiGrants.find(({ apiRuleId }) => apiRuleId === rule.id);
        const calls = (id) => find('button', id)?.apiRuleIds.includes(rule.id);
        if (!grant && !permission.buttonIds.some(calls)) return [];
        return caller.secondFactor || !(grant?.signIn === 'MFA' || (mfa && oneFactor));
      });
      if (suffices.length === 0) return 'NOT_GRANTED';
      return suffices.includes(true) ? 'GRANTED' : 'MFA_REQUIRED';
    });
  const worst = ['NOT_GRANTED', 'MFA_REQUIRED', 'GRANTED'].find((each) => verdicts.includes(each));
  return worst ?? 'AUTHENTICATED';
}
