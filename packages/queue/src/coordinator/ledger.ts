// Breeding's jobs take milliseconds, which is about what Redis and BullMQ take to carry one. So they
// travel in parcels: as large as is needed to hide that cost, and small enough to keep all busy.
import { checkLength, MAX_PARCEL_JOBS, MAX_PARCEL_LENGTH } from "../bounds.ts";
import { encode } from "../messages/codec.ts";

const PARCEL_MS = 250;
/** While a thread works on one parcel, another should be on its way to it. */
const PARCELS_PER_THREAD = 2;

export interface Parcel {
  readonly id: string;
  /** The jobs, as an encoded array. */
  readonly text: string;
}

interface Ticket {
  readonly text: string;
  /** The other stages' jobs may take seconds, and travel alone. */
  readonly isQuick: boolean;
  readonly resolve: (outcome: unknown) => void;
  readonly reject: (reason: unknown) => void;
  parcel?: string;
}

/** The jobs that have no outcome yet. Redis holds only copies, so nothing is lost with it. */
export class Ledger {
  private readonly open = new Set<Ticket>();
  private readonly parcels = new Map<string, readonly Ticket[]>();
  private readonly unsent: Ticket[] = [];
  private lastId = 0;
  private quickJobMs = PARCEL_MS;

  /** `onDropped` hears of a parcel whose jobs are all no longer wanted. */
  constructor(private readonly onDropped: (id: string) => void) {}

  get ids(): string[] {
    return [...this.parcels.keys()];
  }

  add(job: unknown, signal?: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const text = encode(job);
      checkLength("A job", text.length + "[]".length, MAX_PARCEL_LENGTH);
      const isSmall = text.length < MAX_PARCEL_LENGTH / (2 * MAX_PARCEL_JOBS);
      const isQuick = isSmall && (job as { stage?: unknown } | null)?.stage === "breed";
      const ticket = { text, isQuick, resolve, reject };
      this.open.add(ticket);
      this.unsent.push(ticket);
      signal?.addEventListener("abort", () => this.drop(ticket, signal.reason), { once: true });
    });
  }

  /** Puts the unsent jobs into parcels, for this many threads. */
  pack(threads: number): Parcel[] {
    const share = this.open.size / (PARCELS_PER_THREAD * Math.max(threads, 1));
    const size = Math.min(Math.ceil(share), PARCEL_MS / this.quickJobMs, MAX_PARCEL_JOBS);
    const groups: Ticket[][] = [];
    for (const ticket of this.unsent.splice(0).filter((each) => this.open.has(each))) {
      const last = groups.at(-1);
      if (ticket.isQuick && last?.[0]?.isQuick && last.length + 1 <= size) last.push(ticket);
      else groups.push([ticket]);
    }
    return groups.map((tickets) => {
      const id = `p${++this.lastId}`;
      for (const ticket of tickets) ticket.parcel = id;
      this.parcels.set(id, tickets);
      return { id, text: `[${tickets.map(({ text }) => text)}]` };
    });
  }

  /** A second answer for a parcel, or one for a parcel that was given up, changes nothing. */
  resolve(id: string, outcomes: readonly unknown[], ms: number): void {
    const tickets = this.take(id);
    if (tickets[0]?.isQuick) this.quickJobMs = ms / tickets.length;
    tickets.forEach((ticket, index) => {
      if (this.open.delete(ticket)) ticket.resolve(outcomes[index]);
    });
  }

  reject(id: string, error: Error): void {
    for (const ticket of this.take(id)) if (this.open.delete(ticket)) ticket.reject(error);
  }

  rejectAll(error: Error): void {
    for (const ticket of this.open) ticket.reject(error);
    this.open.clear();
    this.parcels.clear();
  }

  /** The next `pack` sends a lost parcel's jobs again. */
  lose(id: string): void {
    this.unsent.push(...this.take(id));
  }

  private take(id: string): readonly Ticket[] {
    const tickets = this.parcels.get(id) ?? [];
    this.parcels.delete(id);
    return tickets;
  }

  private drop(ticket: Ticket, reason: unknown): void {
    if (!this.open.delete(ticket)) return;
    ticket.reject(reason);
    const { parcel = "" } = ticket;
    if (this.parcels.get(parcel)?.every((each) => !this.open.has(each))) {
      this.parcels.delete(parcel);
      this.onDropped(parcel);
    }
  }
}
