/** A fixed number of bits. */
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

  copy(other: BitSet): void {
    this.words.set(other.words);
  }

  addAll(bits: Int32Array): void {
    for (const bit of bits) this.add(bit);
  }

  /** Visits, in order, each bit that is set here and not in `other`. */
  eachNotIn(other: BitSet, visit: (bit: number) => void): void {
    for (let index = 0; index < this.words.length; index++) {
      let word = (this.words[index] ?? 0) & ~(other.words[index] ?? 0);
      for (; word !== 0; word &= word - 1) visit(index * 32 + 31 - Math.clz32(word & -word));
    }
  }
}
