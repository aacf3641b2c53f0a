const LIMIT = 64;

/** Remembers up to 64 results of `make`, and forgets them all when full. */
export function memoize<Value>(make: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= LIMIT) values.clear();
      values.set(key, (value = make(key)));
    }
    return value;
  };
}
