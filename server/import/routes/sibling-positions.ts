/** Room for later insertions, which then change no neighbour. */
const STEP = 1024;

/**
 * Positions that put siblings in the given order while changing as few as possible. `current` has
 * each one's position, or undefined for a newcomer. Those at the end go past `highest`.
 */
export function siblingPositions(
  current: readonly (number | undefined)[],
  highest = -STEP,
): number[] {
  const positions: number[] = [];
  for (const index of longestRise(current)) {
    const [low, high] = [positions.at(-1), current[index] ?? 0];
    const count = index - positions.length;
    const step = low === undefined ? STEP : Math.floor((high - low) / (count + 1));
    if (step < 1) continue;
    for (let left = count; left >= 0; left--) positions.push(high - left * step);
  }
  let last = Math.max(positions.at(-1) ?? highest, highest);
  while (positions.length < current.length) positions.push((last += STEP));
  return positions;
}

/** The indexes of a longest strictly increasing subsequence. */
function longestRise(values: readonly (number | undefined)[]): number[] {
  const ends: { index: number; value: number }[] = [];
  const previous = new Map<number, number | undefined>();
  values.forEach((value, index) => {
    if (value === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.value ?? value) < value) low = middle + 1;
      else high = middle;
    }
    previous.set(index, ends[low - 1]?.index);
    ends[low] = { index, value };
  });
  const rise: number[] = [];
  for (let at = ends.at(-1)?.index; at !== undefined; at = previous.get(at)) rise.push(at);
  return rise.reverse();
}
