/**
 * A base class that stands for `TransformStream`, but looks it up only when an instance is made.
 * So an entry loads where there is none, and a polyfill may come after the import.
 */
export const LateTransformStream = class Late {
  constructor(transformer: Transformer) {
    if (typeof TransformStream !== 'function') {
      throw new TypeError(
        'Cannot make a TrimStream: this runtime has no TransformStream. Use trimChunks, or a polyfill',
      );
    }
    Object.setPrototypeOf(Late.prototype, TransformStream.prototype);
    return Reflect.construct(TransformStream, [transformer], new.target);
  }
} as unknown as typeof TransformStream;
