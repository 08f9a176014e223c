// Kinds of characters, spelled out for engines that know only ASCII's.

/** The letters and marks of Latin, Greek and Cyrillic, and the blocks of the other living scripts. */
export const LETTERS =
  "A-Za-zªµºÀ-ÖØ-öø-\u02c1\u0300-\u0373\u0386\u0388-\u1ffc\u3041-\u30fa\u30fc-\u30ff\u3400-\ud7a3";

/** Each character up to a code point that `change` makes into one other, or into none; those last. */
export function changesBy(
  change: (character: string) => string,
  last: number,
): { from: string; to: string } {
  const all = Array.from({ length: last - 0x7f }, (_, at) => String.fromCharCode(0x80 + at));
  const changed = all.filter((each) => change(each) !== each && change(each).length <= 1);
  changed.sort((a, b) => change(b).length - change(a).length);
  return { from: changed.join(""), to: changed.map(change).join("") };
}

export function unaccented(character: string): string {
  const parts = character.normalize("NFD");
  const bare = parts.replace(/[\u0300-\u036f]/g, "");
  return bare === parts ? character : bare;
}

/** The end of the blocks that have cases and accents in everyday use. */
export const LAST_OF_ALPHABETS = 0x1fff;
