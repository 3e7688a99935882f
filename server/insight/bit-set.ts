/** Numbers that were added in rising order. Its cost follows its size, and never exceeds a `BitSet`'s. */
export class SparseSet {
  /** In pairs: the index of a word that is not zero, and the word. */
  readonly entries: number[] = [];

  append(number: number): void {
    const { entries } = this;
    const [index, bit, last] = [number >> 5, 1 << number, entries.length - 1];
    if (last > 0 && entries[last - 1] === index) entries[last] = (entries[last] ?? 0) | bit;
    else entries.push(index, bit);
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Numbers below a limit, handled 32 at a time. */
export class BitSet {
  private readonly words: Int32Array;

  constructor(limit: number) {
    this.words = new Int32Array(Math.ceil(limit / 32));
  }

  get size(): number {
    return this.words.reduce((count, word) => count + bitCount(word), 0);
  }

  clear(): void {
    this.words.fill(0);
  }

  addAll({ entries }: SparseSet): void {
    const { words } = this;
    for (let place = 0; place < entries.length; place += 2) {
      const index = entries[place] ?? 0;
      words[index] = (words[index] ?? 0) | (entries[place + 1] ?? 0);
    }
  }

  include(other: BitSet): void {
    const [own, theirs] = [this.words, other.words];
    for (let index = 0; index < own.length; index++)
      own[index] = (own[index] ?? 0) | (theirs[index] ?? 0);
  }

  keepOnly(other: BitSet): void {
    this.words.forEach((word, index, words) => (words[index] = word & (other.words[index] ?? 0)));
  }

  /** Adds what `some` has and `others` lacks, and says how much of that was new. */
  addDifference(some: BitSet, others: BitSet): number {
    const [own, wanted, unwanted] = [this.words, some.words, others.words];
    let count = 0;
    for (let index = 0; index < own.length; index++) {
      const word = own[index] ?? 0;
      const fresh = (wanted[index] ?? 0) & ~(unwanted[index] ?? 0) & ~word;
      own[index] = word | fresh;
      count += bitCount(fresh);
    }
    return count;
  }

  /** The items at the lowest `count` numbers. */
  pick<T>(items: readonly (T | undefined)[], count: number): T[] {
    const picked: T[] = [];
    for (let index = 0; picked.length < count && index < this.words.length; index++) {
      for (let word = this.words[index] ?? 0; word !== 0; word &= word - 1) {
        const item = items[index * 32 + 31 - Math.clz32(word & -word)];
        if (item !== undefined && picked.length < count) picked.push(item);
      }
    }
    return picked;
  }
}
