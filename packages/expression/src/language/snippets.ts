// The source text in a plugin's notation.

const HOLE = /\$(\d)/g;

/** Puts text in a template's holes, as it is. */
export function fillHoles(template: string, args: readonly string[]): string {
  return template.replace(HOLE, (hole, index: string) => args[Number(index)] ?? hole);
}

/** Puts in the value of each limit that the code names. */
export function fillLimits(code: string, limits: object): string {
  return code.replace(/\$([a-z]\w*)/g, (text, name: string) =>
    Object.hasOwn(limits, name) ? String(Reflect.get(limits, name)) : text,
  );
}

export function helperName(declaration: string): string {
  return /function\s+([\w$]+)/.exec(declaration)?.[1] ?? "";
}

/** A helper as JavaScript. Only its first line names types. */
export function withoutTypes(declaration: string): string {
  const [signature = "", ...body] = declaration.trim().split("\n");
  const parameters = [...signature.matchAll(/[(,]\s*([\w$]+)\s*:/g)].map(([, name]) => name);
  return [`function ${helperName(signature)}(${parameters.join(", ")}) {`, ...body].join("\n");
}

/** Whether two plain values are the same JSON data. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}
