// Enumerates chains of moves from the inputs, the most promising first. Of chains with equal values
// only the cheapest goes on, and a few others are remembered as its rivals.
import { Agenda } from "./agenda.ts";
import type { ArgumentSource, Arguments } from "./arguments.ts";
import { applied, type Chain, type Costed, type Link, valuesOf } from "./chain.ts";
import { detourFrom, type Relevance } from "./relevance.ts";
import type { Move, Vocabulary } from "./vocabulary.ts";

/** A chain that costs this much more than its equal is no rival. */
export const RIVAL_MARGIN: number = 1.2;
const MOST_EQUALS = 8;
const LANDMARKS_AFTER = 2.2;
const MOST_BYTES = 250e6;
const CHAIN_BYTES = 600;

/** In units of the meter. */
const WORK = { row: 30, character: 0.5, newChain: 3, choice: 20, move: 200 };

type Job = () => void;

function keyOf(stack: string, values: readonly unknown[]): string {
  const isText = typeof values[0] === "string";
  return stack + (isText ? values.join("\0\x01") : JSON.stringify(values));
}

export class Chains {
  private readonly agenda = new Agenda<Job>();
  private readonly byValues = new Map<string, Chain[]>();
  private work = 0;
  private bytes = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly source: ArgumentSource,
    private readonly relevance: Relevance,
    /** Hears of each new column of values, as the list that will hold its cheapest chains. */
    private readonly onNew: (equals: readonly Chain[]) => void,
  ) {}

  get frontier(): number {
    return this.agenda.frontier;
  }

  start(input: Costed): void {
    this.admit(input);
  }

  /** Takes one small step and gives its work, or 0 if there is no more to try. */
  advance(): number {
    const job = this.bytes < MOST_BYTES ? this.agenda.take() : undefined;
    if (!job) return 0;
    this.work = 1;
    job();
    return this.work;
  }

  private admit(term: Costed, link?: Link): void {
    const { expression, values, cost } = term;
    const key = keyOf(expression.stack, values);
    const work = values.length * WORK.row + key.length * WORK.character;
    this.work += work;
    const equals = this.byValues.get(key) ?? [];
    const best = equals[0];
    if (best && (cost > best.cost + RIVAL_MARGIN || link?.source.equals === equals)) return;
    const detour = link ? link.source.detour + detourFrom(link.source.values, values) : 0;
    const chain: Chain = { expression, values: best?.values ?? values, cost, link, detour, equals };
    const place = equals.findIndex((other) => other.cost > cost + 1e-9);
    equals.splice(place < 0 ? equals.length : place, 0, chain);
    equals.length = Math.min(equals.length, MOST_EQUALS);
    if (equals[0] !== chain) return;
    this.work += work * WORK.newChain;
    this.bytes += CHAIN_BYTES + 8 * key.length;
    if (!best) {
      this.byValues.set(key, equals);
      this.onNew(equals);
    }
    this.plan(chain);
  }

  private plan(chain: Chain): void {
    const { stack } = chain.expression;
    const { moves, text, lists } = this.vocabulary;
    const isTextual = stack === text || lists.has(stack);
    const distance = this.relevance.distance(chain.values);
    // A number may be a month, whose name is wanted, so its digits say little.
    const base = chain.cost + chain.detour + (isTextual ? distance : Math.min(distance, 0.5));
    this.planMove(chain, base, moves.get(stack) ?? [], 0);
    if (stack === text) this.later(chain, base + LANDMARKS_AFTER, () => this.tryLandmarks(chain));
  }

  private later(chain: Chain, priority: number, job: Job): void {
    this.agenda.add(priority, () => chain.equals[0] === chain && job());
  }

  private planMove(chain: Chain, base: number, moves: readonly Move[], index: number): void {
    const move = moves[index];
    if (!move) return;
    this.later(chain, base + move.cost + 0.1 * move.roles.length, () => {
      const choices = this.source.choices(move, chain);
      this.work += WORK.move + WORK.choice * choices.length;
      this.planChoice(chain, base, move, choices, 0);
      this.planMove(chain, base, moves, index + 1);
    });
  }

  private planChoice(
    chain: Chain,
    base: number,
    move: Move,
    choices: readonly Arguments[],
    index: number,
  ): void {
    const choice = choices[index];
    if (!choice) return;
    this.later(chain, base + move.cost + choice.cost, () => {
      this.extend(chain, move, choice);
      this.planChoice(chain, base, move, choices, index + 1);
    });
  }

  private tryLandmarks(chain: Chain): void {
    const { moves, text } = this.vocabulary;
    const landmarks = this.source.landmarks(chain);
    this.work += 10 * WORK.row * chain.values.length * landmarks.length;
    for (const move of moves.get(text) ?? []) {
      const { takes, gives } = move.operation;
      if (move.roles.join() !== "delimiter" || takes[1] !== text || gives !== text) continue;
      for (const each of landmarks) this.extend(chain, move, { args: [each], cost: each.cost });
    }
  }

  private extend(source: Chain, move: Move, { args, cost }: Arguments): void {
    const values = valuesOf(move, source, args);
    this.work += WORK.row;
    if (!values || values.every((value) => value === "")) return;
    const expression = applied(move, source.expression, args);
    this.admit(
      { expression, values, cost: source.cost + move.cost + cost },
      { source, move, args },
    );
  }
}
