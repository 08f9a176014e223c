import { html, type Markup } from "./markup.ts";

export const STYLE: Markup = html`<style>
:root { color-scheme: light dark; --soft: #5b6470; --rule: #d8dde3; --panel: #f4f6f8; --line: #1f63c6; --wrong: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --soft: #a4adb8; --rule: #3a4048; --panel: #1e2227; --line: #7db1ff; --wrong: #ff8f87; }
}
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin-bottom: 0; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 2rem 0 0.5rem; overflow-wrap: anywhere; }
.soft, th { color: var(--soft); }
pre, td { font: 14px/1.5 ui-monospace, monospace; }
pre { background: var(--panel); padding: 1rem; border-radius: 6px; }
pre, .scroll { overflow-x: auto; }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 1.5rem; }
figure { margin: 0; }
svg text { fill: var(--soft); font-size: 12px; }
circle { fill: var(--line); }
.datum { fill: var(--soft); opacity: 0.55; }
.grid { stroke: var(--rule); }
.curve { fill: none; stroke: var(--line); stroke-width: 2; }
table { border-collapse: collapse; }
th, td { text-align: left; vertical-align: top; padding: 0.3rem 1.5rem 0.3rem 0; border-bottom: 1px solid var(--rule); }
th { font-size: 14px; font-weight: 600; }
td { white-space: pre-wrap; overflow-wrap: break-word; max-width: 28rem; }
mark { background: var(--rule); color: inherit; }
.wrong { color: var(--wrong); }
</style>`;
