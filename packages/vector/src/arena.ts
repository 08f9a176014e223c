import { Element } from "../assembly/codes.ts";
import { instantiateKernels, type Kernels } from "./kernels.ts";
import { perThread } from "./per-thread.ts";

export type Elements = Uint8Array | Int32Array | Float64Array;

const PAGE_BYTES = 65_536;
/** Addresses stay small integers, which V8 does not box. */
const MAX_BYTES = 2 ** 31 - PAGE_BYTES;

/** Rounded up to whole SIMD registers; too large a size gives one that is still too large. */
export function aligned(bytes: number): number {
  return bytes < MAX_BYTES ? (bytes + 15) & ~15 : MAX_BYTES;
}

/** The kernels and their memory, handed out by moving one pointer. */
export class Arena {
  readonly kernels: Kernels = instantiateKernels();
  readonly base: number = aligned(this.kernels.firstAddress());
  top: number = this.base;
  private size = 0;
  private views: readonly Elements[] = [];

  constructor() {
    this.refreshViews();
  }

  /** All of memory as elements of one type. A later `reserve` makes the view stale. */
  view(element: Element): Elements {
    return this.views[element] as Elements;
  }

  /** The address of that many aligned bytes, or 0 if memory cannot grow so far. */
  reserve(bytes: number): number {
    const address = this.top;
    if (address + bytes >= this.size && !this.grow(address + bytes)) return 0;
    this.top = (address + bytes) | 0;
    return address;
  }

  private grow(needed: number): boolean {
    if (needed >= MAX_BYTES) return false;
    const { memory } = this.kernels;
    const wanted = Math.min(needed * 1.25 + 4 * PAGE_BYTES, MAX_BYTES);
    try {
      memory.grow(Math.ceil((wanted - memory.buffer.byteLength) / PAGE_BYTES));
    } catch {
      return false;
    }
    this.refreshViews();
    return true;
  }

  private refreshViews(): void {
    const { buffer } = this.kernels.memory;
    const views: Elements[] = [];
    views[Element.Bool] = new Uint8Array(buffer);
    views[Element.Int] = new Int32Array(buffer);
    views[Element.Float] = new Float64Array(buffer);
    this.views = views;
    this.size = buffer.byteLength;
  }
}

let shared: Arena | undefined;

/** The one arena of this thread, made at first use. */
export function arena(): Arena {
  shared ??= perThread("arena", () => new Arena());
  return shared;
}
