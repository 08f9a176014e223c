// Colours and bracket matching only. Whether a program is valid is for the machine's parser to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^[;#].*/, "comment"],
  [/^[()[\],]/, "punctuation"],
  [/^(["']).*?(?:(?<!\\)(?:\\\\)*\1|$)/, "string"],
  [/^(?:[+-]?\.?\d[^\s();#,\]]*|(?:true|false)(?![^\s();#,\]])|[a-z]+(?=\[))/i, "number"],
  [/^(?:EXEC|CODE)\.[^\s();#]*/i, "controlKeyword"],
  [/^(?:[a-z]+\.[^\s();#]*|NOOP(?![^\s();#]))/i, "keyword"],
  [/^[^\s();#]+/, "variableName"],
];

const language = StreamLanguage.define({
  name: "push",
  token(stream) {
    if (stream.eatSpace()) return null;
    return TOKENS.find(([pattern]) => stream.match(pattern))?.[1] ?? null;
  },
  languageData: { commentTokens: { line: ";" }, closeBrackets: { brackets: ["(", "[", '"'] } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.punctuation, color: "var(--muted)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: tags.number, color: "var(--code-literal)" },
  { tag: tags.controlKeyword, color: "var(--code-control)" },
  { tag: tags.keyword, color: "var(--code-instruction)" },
]);

export const push: Extension = [language, syntaxHighlighting(colours)];
