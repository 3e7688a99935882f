/** A fixed number of bits. Operations on two sets touch only the words, of 32 bits, that they are given. */
export class BitSet {
  private readonly words: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array(Math.ceil(size / 32));
  }

  has(bit: number): boolean {
    return ((this.words[bit >> 5] ?? 0) & (1 << bit)) !== 0;
  }

  add(bit: number): void {
    this.words[bit >> 5] = (this.words[bit >> 5] ?? 0) | (1 << bit);
  }

  delete(bit: number): void {
    this.words[bit >> 5] = (this.words[bit >> 5] ?? 0) & ~(1 << bit);
  }

  get allWords(): number[] {
    return [...this.words.keys()];
  }

  wordsDifferingFrom(other: BitSet): number[] {
    const differing: number[] = [];
    for (let index = 0; index < this.words.length; index++) {
      if (this.words[index] !== other.words[index]) differing.push(index);
    }
    return differing;
  }

  copy(other: BitSet, words: readonly number[]): void {
    const [own, others] = [this.words, other.words];
    for (const index of words) own[index] = others[index] ?? 0;
  }

  addAll(other: BitSet, words: readonly number[]): void {
    const [own, others] = [this.words, other.words];
    for (const index of words) own[index] = (own[index] ?? 0) | (others[index] ?? 0);
  }

  /** Writes each bit that is set here and not in `other` to `list`, and says how many there are. */
  listNotIn(other: BitSet, words: readonly number[], list: Int32Array): number {
    const [own, others] = [this.words, other.words];
    let count = 0;
    for (const index of words) {
      let word = (own[index] ?? 0) & ~(others[index] ?? 0);
      for (; word !== 0; word &= word - 1)
        list[count++] = index * 32 + 31 - Math.clz32(word & -word);
    }
    return count;
  }
}
