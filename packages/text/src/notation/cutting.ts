// The functions that exported code may need to take a string apart, as source text. They count
// code points, as the instructions do.

const portion = (name: string, bounds: string): string =>
  `function ${name}(text: string, count: number): string {
  const characters = [...text];
  return characters.slice(${bounds}).join("");
}`;

export const TAKE: string = portion("firstCharacters", "0, Math.max(count, 0)");
export const DROP: string = portion("withoutFirst", "Math.max(count, 0)");
export const TAKE_LAST: string = portion(
  "lastCharacters",
  "Math.max(characters.length - count, 0)",
);
export const DROP_LAST: string = portion(
  "withoutLast",
  "0, Math.max(characters.length - count, 0)",
);

export const SLICE = `function substring(text: string, from: number, to: number): string {
  return [...text].slice(Math.max(from, 0), Math.max(to, 0)).join("");
}`;

export const GET = `function characterAt(text: string, index: number): string {
  const characters = [...text];
  return characters[Math.max(0, Math.min(index, characters.length - 1))];
}`;

const around = (name: string, search: string, bounds: string): string =>
  `function ${name}(text: string, part: string): string {
  const at = text.${search}(part);
  return at < 0 ? text : text.slice(${bounds});
}`;

export const BEFORE: string = around("before", "indexOf", "0, at");
export const AFTER: string = around("after", "indexOf", "at + part.length");
export const BEFORE_LAST: string = around("beforeLast", "lastIndexOf", "0, at");
export const AFTER_LAST: string = around("afterLast", "lastIndexOf", "at + part.length");

const position = (name: string, search: string): string =>
  `function ${name}(text: string, part: string): number {
  const at = text.${search}(part);
  return at < 0 ? -1 : [...text.slice(0, at)].length;
}`;

export const INDEX_OF: string = position("firstPosition", "indexOf");
export const LAST_INDEX_OF: string = position("lastPosition", "lastIndexOf");

export const BETWEEN = `function between(text: string, open: string, close: string): string[] | undefined {
  if (open === "" || close === "") return undefined;
  const parts = [];
  for (let at = text.indexOf(open); at >= 0; ) {
    const end = text.indexOf(close, at + open.length);
    if (end < 0) break;
    parts.push(text.slice(at + open.length, end));
    at = text.indexOf(open, end + close.length);
  }
  return parts;
}`;

export const CHUNKS = `function chunks(text: string, size: number): string[] | undefined {
  if (size < 1) return undefined;
  const characters = [...text];
  const parts = [];
  for (let at = 0; at < characters.length; at += size) parts.push(characters.slice(at, at + size).join(""));
  return parts;
}`;

export const RUNS = `function runs(text: string, pattern: RegExp): string[] {
  return text.match(pattern) ?? [];
}`;

export const WORDS: string = String.raw`function words(text: string): string[] {
  return text.match(/\P{White_Space}+/gu) ?? [];
}`;

export const TRIM: string = String.raw`function trim(text: string): string {
  return /\P{White_Space}(.*\P{White_Space})?/su.exec(text)?.[0] ?? "";
}`;

export const TRIM_START = `function trimStart(text: string, character: string): string {
  let start = 0;
  while (text.startsWith(character, start)) start += character.length;
  return text.slice(start);
}`;

export const TRIM_END = `function trimEnd(text: string, character: string): string {
  let end = text.length;
  while (text.endsWith(character, end)) end -= character.length;
  return text.slice(0, end);
}`;

export const REMOVE_PREFIX = `function removePrefix(text: string, prefix: string): string {
  return text.startsWith(prefix) ? text.slice(prefix.length) : text;
}`;

export const REMOVE_SUFFIX = `function removeSuffix(text: string, suffix: string): string {
  return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}`;

export const LAST_STRINGS = `function lastStrings(list: readonly string[], count: number): string[] {
  return list.slice(Math.max(list.length - count, 0));
}`;

export const WITHOUT_LAST_STRINGS = `function withoutLastStrings(list: readonly string[], count: number): string[] {
  return list.slice(0, Math.max(list.length - count, 0));
}`;

export const STRING_AT = `function nth(list: readonly string[], index: number): string | undefined {
  return list[index < 0 ? list.length + index : index];
}`;
