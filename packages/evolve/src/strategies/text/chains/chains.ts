// Enumerates chains of moves from the inputs, the most promising first. Of chains with equal values
// only the cheapest goes on, and a few others are remembered as its rivals.
//
// A move that gives text is tried twice. Scouting keeps only what is wanted as it stands, and mostly
// stops at the first row, so it can run well ahead. The second try keeps all, to go on from.
import { isSame } from "../../../data/values.ts";
import { Agenda } from "../terms/agenda.ts";
import { type Chain, type Column, type Costed, valuesOf, workOf } from "../terms/chain.ts";
import type { Move, Vocabulary } from "../terms/vocabulary.ts";
import { type Arguments, type Choice, NO_ARGUMENTS } from "./arguments.ts";
import { addChain, Columns } from "./columns.ts";
import { landmarksIn } from "./landmarks.ts";
import { detourFrom, type Relevance } from "./relevance.ts";

const LANDMARK_BITS = 11;
const SCOUTING_LEAD = 3.5;
const LIST_LAG = 2;
const MOST_BYTES = 250e6;
const BYTES = { column: 500, character: 6 };
/** In units of the meter. */
const WORK = { row: 14, newColumn: 3, choice: 30, job: 25, profile: 60 };

/** The moves from one column that are still to try: all from `next` on, or one move's choices. */
interface Job {
  readonly column: Column;
  /** The column's bits when this was planned. A cheaper chain plans afresh. */
  readonly bits: number;
  /** The priority of a move that costs nothing. */
  readonly base: number;
  readonly move?: Move;
  readonly choices?: readonly Choice[];
  readonly isForLandmarks?: boolean;
  readonly isScouting?: boolean;
  next: number;
}

export class Chains {
  private readonly agenda = new Agenda<Job>();
  private readonly columns = new Columns();
  private work = 0;
  private bytes = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly source: Arguments,
    private readonly relevance: Relevance,
    private readonly onNew: (column: Column) => void,
  ) {}

  get frontier(): number {
    return this.agenda.frontier;
  }

  start(input: Costed): void {
    this.admit(input.expression.stack, input.values, input);
  }

  /** Takes one small step and gives its work, or 0 if there is no more to try. */
  advance(): number {
    const job = this.bytes < MOST_BYTES ? this.agenda.take() : undefined;
    if (!job) return 0;
    this.work = WORK.job;
    if (job.bits !== job.column.bits) return this.work;
    if (job.isForLandmarks) this.tryLandmarks(job.column);
    else if (job.move) this.tryChoice(job, job.move);
    else this.openMove(job);
    return this.work;
  }

  private admit(stack: string, values: readonly unknown[], chain: Chain): void {
    const work = workOf(values);
    this.work += work;
    const column = this.columns.of(stack, values);
    const isNew = column.chains.length === 0;
    if (!addChain(column, chain)) return;
    column.detour = "from" in chain ? chain.from.detour + detourFrom(chain.from.values, values) : 0;
    this.work += WORK.newColumn * work;
    this.bytes += BYTES.column + BYTES.character * work;
    if (isNew) this.onNew(column);
    this.plan(column);
  }

  private plan(column: Column): void {
    const { stack, values, bits, detour } = column;
    const { moves, text, lists } = this.vocabulary;
    const distance = this.relevance.distance(values);
    // A number may be a month whose name is wanted, so its digits say little.
    const base =
      bits + detour + (stack === text || lists.has(stack) ? distance : Math.min(distance, 0));
    const [first] = moves.get(stack) ?? [];
    if (first) this.agenda.add(base + first.bits, { column, bits, base, next: 0 });
    if (stack !== text) return;
    this.agenda.add(base + LANDMARK_BITS, { column, bits, base, isForLandmarks: true, next: 0 });
    // Likewise a text that holds nothing of use may yet be read as something that does.
    if (distance > 0) this.planReadings(column);
  }

  private planReadings(column: Column): void {
    const { bits, detour } = column;
    for (const move of this.vocabulary.readers) {
      if (move.operation.apply(column.values[0]) === undefined) continue;
      const job = {
        column,
        bits,
        base: bits + detour,
        move,
        choices: [NO_ARGUMENTS],
        next: 0,
      };
      this.agenda.add(job.base + move.bits, job);
    }
  }

  private openMove(job: Job): void {
    const { column, bits, base } = job;
    const moves = this.vocabulary.moves.get(column.stack) ?? [];
    const move = moves[job.next++] as Move;
    const { made } = this.source;
    const choices = this.source.choices(move, column);
    this.work += WORK.choice * (this.source.made - made);
    if (job.next === 1)
      this.work += WORK.profile * column.values.length + 4 * workOf(column.values);
    const givesText = move.operation.gives === this.vocabulary.text;
    // Being nearly what is wanted is a reason to scout, and for nothing else.
    const later = Math.max(base, bits + column.detour) + (givesText ? SCOUTING_LEAD : LIST_LAG);
    if (givesText)
      this.planChoice({ column, bits, base, move, choices, isScouting: true, next: 0 }, move);
    this.planChoice({ column, bits, base: later, move, choices, next: 0 }, move);
    const following = moves[job.next];
    if (following) this.agenda.add(base + following.bits, job);
  }

  private planChoice(job: Job, move: Move): void {
    const choice = job.choices?.[job.next];
    if (choice) this.agenda.add(job.base + move.bits + choice.delay, job);
  }

  private tryChoice(job: Job, move: Move): void {
    this.extend(job.column, move, job.choices?.[job.next++] as Choice, job.isScouting);
    this.planChoice(job, move);
  }

  private tryLandmarks(column: Column): void {
    const { moves, text } = this.vocabulary;
    const landmarks = landmarksIn(column, this.vocabulary);
    this.work += 20 * (workOf(column.values) + WORK.row * column.values.length);
    for (const move of moves.get(text) ?? []) {
      const { takes, gives } = move.operation;
      if (move.roles.join() !== "delimiter" || takes[1] !== text || gives !== text) continue;
      for (const each of landmarks)
        this.extend(column, move, { args: [each], bits: each.bits, delay: 0 }, true);
    }
  }

  private extend(from: Column, move: Move, { args, bits }: Choice, isScouting = false): void {
    const values = valuesOf(
      move,
      from.values,
      args,
      isScouting ? this.relevance.isWanted : undefined,
    );
    this.work +=
      WORK.row * (values?.length ?? 1) + workOf(values || move.each ? from.values : from.values[0]);
    if (!values || values.every((value) => value === "")) return;
    const stack = move.each?.stack ?? move.operation.gives;
    if (stack === from.stack && isSame(values, from.values)) return;
    this.admit(stack, values, { bits: from.bits + move.bits + bits, from, move, args });
  }
}
