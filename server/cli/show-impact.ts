import { counted, say } from './terminal.js';

const ITEM = '{ kind application key }';
const MOST_NAMES = 5;

export const impactSelection = (itemCount: number): string => `impact {
  affectedUserCount gainingUserCount losingUserCount
  becomesAnonymous ${ITEM}
  stopsBeingAnonymous ${ITEM}
  items(first: ${itemCount}) {
    totalCount
    nodes { item ${ITEM} exampleRequest gainedByCount lostByCount gainedBy lostBy }
  }
}`;

interface Item {
  readonly kind: string;
  readonly application: string;
  readonly key: string;
}

interface ItemImpact {
  readonly item: Item;
  readonly exampleRequest: string | null;
  readonly gainedByCount: number;
  readonly lostByCount: number;
  readonly gainedBy: readonly string[];
  readonly lostBy: readonly string[];
}

export interface Impact {
  readonly gainingUserCount: number;
  readonly losingUserCount: number;
  readonly becomesAnonymous: readonly Item[];
  readonly stopsBeingAnonymous: readonly Item[];
  readonly items: { readonly totalCount: number; readonly nodes: readonly ItemImpact[] };
}

const itemText = ({ kind, application, key }: Item): string =>
  `${kind === 'API_RULE' ? 'API' : kind.toLowerCase()} ${application}:${key}`;

function usersText(count: number, sample: readonly string[]): string {
  const names = sample.slice(0, MOST_NAMES);
  if (names.length === 0) return counted(count, 'user');
  return names.join(', ') + (count > names.length ? ` and ${count - names.length} more` : '');
}

export function showImpact({ items, ...impact }: Impact): void {
  const [gaining, losing] = [impact.gainingUserCount, impact.losingUserCount];
  say();
  say(
    gaining + losing === 0
      ? 'Impact: no user gains or loses anything.'
      : `Impact: gains for ${counted(gaining, 'user')}, losses for ${counted(losing, 'user')}.`,
    'bold',
  );
  for (const item of impact.becomesAnonymous) {
    say(`  ! ${itemText(item)} opens to callers who have not signed in`, 'red');
  }
  for (const item of impact.stopsBeingAnonymous) {
    say(`  ! ${itemText(item)} closes to callers who have not signed in`, 'yellow');
  }
  for (const one of items.nodes) {
    const example = one.exampleRequest === one.item.key ? null : one.exampleRequest;
    const what = itemText(one.item) + (example ? ` (such as ${example})` : '');
    if (one.lostByCount > 0) say(`  - ${what}: ${usersText(one.lostByCount, one.lostBy)}`, 'red');
    if (one.gainedByCount > 0) {
      say(`  + ${what}: ${usersText(one.gainedByCount, one.gainedBy)}`, 'green');
    }
  }
  const hidden = items.totalCount - items.nodes.length;
  if (hidden > 0) say(`  … and ${counted(hidden, 'more item')}.`);
}
