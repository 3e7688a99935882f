/** Computes once for each object, and forgets the result with the object. */
export function memo<K extends object, V extends object>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    let result = results.get(key);
    if (!result) results.set(key, (result = compute(key)));
    return result;
  };
}

/** Like `memo`, for a result that depends on two objects. */
export function memoPair<A extends object, B extends object, V extends object>(
  compute: (first: A, second: B) => V,
): (first: A, second: B) => V {
  const byFirst = memo((first: A) => memo((second: B) => compute(first, second)));
  return (first, second) => byFirst(first)(second);
}
