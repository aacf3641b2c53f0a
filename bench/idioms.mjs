/** What people write by hand for each verb, given the code for the affix and for its length. */
export function idiomOf(verb, end, affix, length) {
  const [test, rest] =
    end === 'Prefix'
      ? [`text.startsWith(${affix})`, `text.slice(${length})`]
      : [`text.endsWith(${affix})`, `text.slice(0, -${length})`];
  return { trim: `${test} ? ${rest} : text`, strip: `${test} ? ${rest} : undefined`, has: test }[
    verb
  ];
}
