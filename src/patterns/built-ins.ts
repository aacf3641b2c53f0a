// This code sees every internal form of string, so V8 would look up `text.slice` anew at each call.
// Holding the built-ins lets it compile them in place.
export const { endsWith, slice, startsWith } = String.prototype;
