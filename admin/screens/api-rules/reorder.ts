interface Ordered {
  readonly order: number;
}

/**
 * New order numbers that put `rules[from]` at index `to`, leaving the others in sequence. Rules of
 * one order rank by specificity, so the moved rule needs a number of its own. Where there is no gap
 * for one, the shorter side makes room.
 */
export function ordersAfterMove<Rule extends Ordered>(
  rules: readonly Rule[],
  from: number,
  to: number,
): [Rule, number][] {
  const moved = rules[from];
  if (!moved || from === to) return [];
  const others = rules.toSpliced(from, 1);
  const ahead = others.slice(0, to);
  const behind = others.slice(to);
  const low = ahead.at(-1)?.order ?? -Infinity;
  const high = behind[0]?.order ?? Infinity;
  const missing = Math.max(0, low + 2 - high);
  const orders: [Rule, number][] =
    ahead.length < behind.length
      ? [[moved, high - 1], ...ahead.map((rule): [Rule, number] => [rule, rule.order - missing])]
      : [[moved, low + 1], ...behind.map((rule): [Rule, number] => [rule, rule.order + missing])];
  return orders.filter(([rule, order]) => order !== rule.order);
}
