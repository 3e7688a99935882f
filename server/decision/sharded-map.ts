/**
 * A string map whose forks share shards until one is written to, so that changing one user
 * among 100,000 copies a few hundred entries.
 */
export class ShardedMap<V> {
  private readonly owned = new Set<Map<string, V>>();

  private constructor(private readonly shards: Map<string, V>[]) {}

  /** `shardCount` is a power of two. */
  static empty<V>(shardCount: number): ShardedMap<V> {
    return new ShardedMap(Array.from({ length: shardCount }, () => new Map<string, V>()));
  }

  /** The original must not be written to afterwards. */
  fork(): ShardedMap<V> {
    return new ShardedMap([...this.shards]);
  }

  get size(): number {
    return this.shards.reduce((total, shard) => total + shard.size, 0);
  }

  get(key: string): V | undefined {
    return this.shards[this.shardOf(key)]?.get(key);
  }

  set(key: string, value: V): void {
    this.writableShard(key).set(key, value);
  }

  delete(key: string): void {
    this.writableShard(key).delete(key);
  }

  *values(): IterableIterator<V> {
    for (const shard of this.shards) yield* shard.values();
  }

  /** Looks only into the shards that the two do not share. */
  *keysDifferingFrom(other: ShardedMap<V>): IterableIterator<string> {
    for (const [index, shard] of this.shards.entries()) {
      const theirs = other.shards[index];
      if (!theirs || theirs === shard) continue;
      for (const [key, value] of shard) if (theirs.get(key) !== value) yield key;
      for (const key of theirs.keys()) if (!shard.has(key)) yield key;
    }
  }

  private shardOf(key: string): number {
    const mask = this.shards.length - 1;
    if (mask === 0) return 0;
    let hash = 0;
    for (let index = Math.min(key.length, 16) - 1; index >= 0; index--) {
      hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
    }
    return hash & mask;
  }

  private writableShard(key: string): Map<string, V> {
    const index = this.shardOf(key);
    const shard = this.shards[index];
    if (shard && this.owned.has(shard)) return shard;
    const copy = new Map(shard);
    this.shards[index] = copy;
    this.owned.add(copy);
    return copy;
  }
}
