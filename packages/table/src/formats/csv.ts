const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;
/** A dash for nothing, or a phone number: whatever a spreadsheet makes of it calls no function. */
const SIGN_AND_DIGITS = /^[+-][\d ().-]*$/;
/** A spreadsheet that parts cells at semicolons or tabs sees a cell start here, despite quotes. */
const FORMULA_INSIDE = /(?<=[;\t\n\r])(?=[ "]*(?:[=+@]|-(?!\d+(?:\.\d+)?(?:[;\t\n\r]|$))))/g;
/** So does one that parts them at commas, in a file that has another delimiter. */
const FORMULA_AFTER_COMMA = /(?<=,)(?=[ "]*(?:[=+@]|-(?!\d+(?:\.\d+)?(?:[,\]]|$))))/g;

/** Text in which a spreadsheet finds no formula: `'` goes before what could start one. */
export function defused(text: string, delimiter: string): string {
  if (NUMBER.test(text) || SIGN_AND_DIGITS.test(text)) return text;
  const safe = (FORMULA_START.test(text) ? "'" : "") + text.replace(FORMULA_INSIDE, "'");
  return delimiter === "," ? safe : safe.replace(FORMULA_AFTER_COMMA, "'");
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A cell as it stands in a line, in quotes if it needs them. */
export function csvCell(text: string, delimiter: string): string {
  return /[";\t\r\n]|^ | $/.test(text) || text.includes(delimiter) ? quoted(text) : text;
}
