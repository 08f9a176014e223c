import { quote, type Warn } from "../base/findings.ts";

/** Tells columns of one name apart as pandas does: `mass`, `mass.1`, `mass.2`. */
export function toldApart(names: readonly string[], warn: Warn): string[] {
  const taken = new Set(names);
  const earlier = new Map<string, { column: number; copies: number }>();
  return names.map((name, column) => {
    const first = earlier.get(name);
    if (!first) earlier.set(name, { column, copies: 0 });
    if (!first || name === "") return name;
    let own = name;
    while (taken.has(own)) own = `${name}.${++first.copies}`;
    taken.add(own);
    warn(
      `columns ${first.column + 1} and ${column + 1} are both named ${quote(name)}, so the later one is called ${quote(own)}`,
    );
    return own;
  });
}
