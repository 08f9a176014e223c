/** `02134` at the end of an address is a postcode, though the typed ones may all look like numbers. */

/** Fewer digits are as likely a day, a month or a count. */
const RUN = /(?<!\d[.,]?)\d{3,}(?![.,]?\d)/g;

function runsIn(inputs: readonly unknown[]): string[] {
  return inputs.flatMap((value) => (typeof value === "string" && value.match(RUN)) || []);
}

/** Whether the answer stands, digit for digit, in the text of its row. */
export function isCutOut(answer: unknown, inputs: readonly unknown[]): boolean {
  return typeof answer === "number" && runsIn(inputs).includes(String(answer));
}

export function hasPaddedDigits(inputs: readonly unknown[]): boolean {
  return runsIn(inputs).some((run) => run[0] === "0");
}

/** The answer as its row's text spells it, if that is only with leading zeros. */
export function withItsZeros(answer: unknown, inputs: readonly unknown[]): string | undefined {
  const runs = runsIn(inputs).filter((run) => Number(run) === answer);
  return runs.includes(String(answer)) ? undefined : runs[0];
}
