import { strToU8 } from "fflate";
import { TableError } from "../../base/findings.ts";
import { elementsOf } from "./xml.ts";
import { archiveOf, type Entry, entriesOf, unpacked, withContent } from "./zip.ts";

/** For all the parts that are read together. */
const MAX_BYTES = 16 * 2 ** 20;

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

/** The XML parts of an Office file, which find each other by relationships and not by name. */
export class Archive {
  private readonly entries: readonly Entry[];
  private readonly byPath: ReadonlyMap<string, Entry>;
  private room = MAX_BYTES;

  constructor(bytes: Uint8Array) {
    this.entries = entriesOf(bytes);
    this.byPath = new Map(this.entries.map((entry) => [keyOf(entry.name), entry]));
  }

  has(path: string): boolean {
    return this.byPath.has(keyOf(path));
  }

  read(path: string): string {
    const entry = this.byPath.get(keyOf(path));
    if (!entry) throw new Error(`it lacks ${path}`);
    const bytes = unpacked(entry, this.room);
    if (!bytes) {
      throw new TableError(
        "the workbook is larger than 16 MiB when unpacked; save the sheet as CSV",
      );
    }
    this.room -= bytes.length;
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  }

  /** Those of a part, or for `""` those of the whole file. */
  relationshipsOf(path: string): Relationship[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    if (!this.has(list)) return [];
    return elementsOf(this.read(list)).flatMap(({ attributes }) => {
      const { Id: id = "", Type: type = "", Target: target, TargetMode: mode } = attributes;
      if (target === undefined || mode === "External") return [];
      return { id, type: type.slice(type.lastIndexOf("/") + 1), path: resolved(folder, target) };
    });
  }

  /** The file with new text in some parts. All the others are copied as they are. */
  withParts(texts: ReadonlyMap<string, string>): Uint8Array {
    const changed = new Map([...texts].map(([path, xml]) => [this.byPath.get(keyOf(path)), xml]));
    return archiveOf(
      this.entries.map((entry) => {
        const xml = changed.get(entry)?.replace(/^(<\?xml[^>]*encoding=.)utf-16/i, "$1UTF-8");
        return xml === undefined ? entry : withContent(entry, strToU8(xml));
      }),
    );
  }
}

/** Programs differ in their slashes, their letter case and whether they spell a space `%20`. */
function keyOf(path: string): string {
  return path
    .replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll("\\", "/")
    .replace(/^\//, "")
    .toLowerCase();
}

function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}
