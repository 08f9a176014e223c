import { LIST } from "./opcodes.ts";

/** Shared parts let small code stand for more text than a string can hold. */
export const MAX_TEXT_LENGTH: number = 2 ** 27;

/** Shorter parts are copied into their list's text; longer ones are shared with it. */
const SHARED_LENGTH = 64;

/** What printing needs of a `Node`. */
interface Printable {
  readonly op: number;
  readonly items: readonly Printable[];
  readonly dialect: { printAtom(atom: Printable, maxLength: number): string };
}

/** The text of a list so far. `+` links strings without copying them, and `join` packs them. */
class OpenList {
  next = 0;
  private linked = "";
  private packed = ["("];

  constructor(readonly list: Printable) {}

  add(part: string): void {
    if (part.length < SHARED_LENGTH) this.packed.push(part);
    else {
      this.linked = `${this.text()} ${part}`;
      this.packed = [""];
    }
  }

  text(): string {
    return this.linked + this.packed.join(" ");
  }
}

/**
 * Prints code of any depth, ending in "…" once it has passed `maxLength`. Calls that pass one `known`
 * map share the text of shared parts, so the text takes no more memory than the code.
 */
export function printCode(
  code: Printable,
  maxLength: number = MAX_TEXT_LENGTH,
  known: Map<Printable, string> = new Map(),
): string {
  const open: OpenList[] = [];
  let room = maxLength;
  for (let node = code; ; ) {
    let text = known.get(node);
    if (node.op === LIST && (text === undefined || text.length > room)) {
      if (room < 2) return cutShort(open, "");
      open.push(new OpenList(node));
      room -= 2;
      text = undefined;
    } else {
      text ??= node.dialect.printAtom(node, room);
      if (text.length > room) return cutShort(open, startOf(text, room));
      if (text.length >= SHARED_LENGTH) known.set(node, text);
      room -= text.length + 1;
    }
    for (let top = open.at(-1); ; top = open.at(-1)) {
      if (top === undefined) return text as string;
      if (text !== undefined) top.add(text);
      const item = top.list.items[top.next++];
      if (item !== undefined) {
        node = item;
        break;
      }
      top.add(")");
      room -= 2;
      text = top.text();
      if (text.length >= SHARED_LENGTH) known.set(top.list, text);
      open.pop();
    }
  }
}

function cutShort(open: readonly OpenList[], last: string): string {
  return open.reduceRight((inner, list) => `${list.text()} ${inner}`, `${last}…`);
}

/** Never ends in half of a surrogate pair. */
function startOf(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return text.slice(0, Math.max(splitsPair ? length - 1 : length, 0));
}
