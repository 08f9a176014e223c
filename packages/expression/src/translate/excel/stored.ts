// A formula as a workbook's file holds it, where the newer functions have prefixes.

const QUOTED_OR_WORD =
  /"(?:""|[^"])*"|\[(?:'.|\[(?:'.|[^\]])*\]|[^\]])*\]|'(?:''|[^'])*'|[A-Za-z_][\w.]*|[()]/g;

const OF_365 = new Set(
  "IFS LAMBDA LET MAP REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST SEQUENCE TEXTAFTER TEXTBEFORE TEXTSPLIT".split(
    " ",
  ),
);
const OF_2013 = new Set(["ISOWEEKNUM", "NUMBERVALUE", "UNICHAR", "UNICODE"]);

const wordsOf = (formula: string): string[] => formula.match(QUOTED_OR_WORD) ?? [];

export function needs365(formula: string): boolean {
  return wordsOf(formula).some((word) => OF_365.has(word));
}

export function nestingOf(formula: string): number {
  let [depth, deepest] = [0, 0];
  for (const word of wordsOf(formula)) {
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** The formula has no structured references, and only its own variables are in lower case. */
export function stored(formula: string): string {
  return formula.replace(QUOTED_OR_WORD, (word) => {
    if (OF_365.has(word) || OF_2013.has(word)) return `_xlfn.${word}`;
    return /^[a-z]/.test(word) ? `_xlpm.${word}` : word;
  });
}
