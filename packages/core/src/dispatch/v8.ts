// Workarounds.

export const MAX_CASES_LENGTH = 50_000;

const STEPS_FOR_IDLE_CALL = 1024;
const CALL_STEPS = 192;

export class IdleCalls {
  private steps = 0;

  /** Counts a real call of the loop. */
  count(steps: number): void {
    this.steps += steps + CALL_STEPS;
  }

  isDue(): boolean {
    if (this.steps <= STEPS_FOR_IDLE_CALL) return false;
    this.steps -= STEPS_FOR_IDLE_CALL;
    return true;
  }
}

const DUMMY_LABELS = 5;

export function withDummyLabels(body: string): string {
  const labels = Array.from({ length: DUMMY_LABELS }, (_, index) => `case ${-1 - index}:`);
  return `switch (fuel) { default: { ${body} } case 0: ${labels.join(" ")} }`;
}

const DUMMY_LOOPS = 5;

export function inDummyLoops(loop: string): string {
  return `${"while (fuel > 0) {".repeat(DUMMY_LOOPS)} ${loop} ${"break; }".repeat(DUMMY_LOOPS)}`;
}

export function unique(source: string): string {
  return `/* ${Math.random()} */ ${source}`;
}
