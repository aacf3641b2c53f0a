/** An endless source that counts its reads and notes when it is closed. */
export function endless(itemAt) {
  const source = {
    reads: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        while (true) yield itemAt(source.reads++);
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}
