/** Runs `action`, and reports each RegExp that ran on a text that `isWatched` accepts. */
export function searchesDuring(action, isWatched) {
  const { exec } = RegExp.prototype;
  const searches = [];
  RegExp.prototype.exec = function (text) {
    if (isWatched(text)) {
      const from = this.global || this.sticky ? this.lastIndex : 0;
      const startsToTry = this.sticky ? 1 : text.length - from + 1;
      searches.push({ matcher: this, from, startsToTry });
    }
    return exec.call(this, text);
  };
  try {
    action();
  } finally {
    RegExp.prototype.exec = exec;
  }
  return searches;
}
