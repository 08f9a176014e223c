import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** The colours are the page's own variables, so light and dark need no second theme. */
export const theme: Extension = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--code-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65", fontVariantLigatures: "none" },
  ".cm-content": { padding: "12px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 12px 0 6px" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "36px", padding: "0 8px" },
  "&.cm-focused .cm-matchingBracket": {
    background: "var(--accent-soft)",
    outline: "1px solid var(--accent)",
  },
  ".cm-lintRange-error": {
    // The default is a `data:` image, which the page's policy refuses.
    backgroundImage: "none",
    textDecoration: "underline wavy var(--bad)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "4px",
  },
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--line-strong)",
    borderRadius: "8px",
    boxShadow: "var(--shadow-raised)",
    maxWidth: "min(34rem, 92vw)",
    fontSize: "0.8125rem",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    fontFamily: "var(--mono)",
    fontVariantLigatures: "none",
    maxHeight: "15rem",
    maxWidth: "100%",
    padding: "4px",
    "& > li": { padding: "4px 8px", borderRadius: "5px" },
    "& > li[aria-selected]": { background: "var(--accent-soft)", color: "var(--text)" },
  },
  ".cm-completionMatchedText": {
    textDecoration: "none",
    color: "var(--accent)",
    fontWeight: "600",
  },
  ".cm-completionDetail": {
    color: "var(--muted)",
    fontStyle: "normal",
    fontSize: "0.6875rem",
    marginLeft: "1.5em",
  },
  ".cm-tooltip.cm-completionInfo, .cm-diagnostic, .instruction": { padding: "8px 12px" },
  ".cm-diagnostic-error": { border: "none" },
  ".instruction p": { margin: "2px 0" },
  "strong, code": { fontFamily: "var(--mono)", fontVariantLigatures: "none" },
  strong: { marginRight: "8px", color: "var(--code-instruction)" },
  code: { color: "var(--muted)", fontSize: "0.75rem" },
  ".prose code": { color: "var(--code-literal)" },
});
