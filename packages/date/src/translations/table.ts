import type { Form } from "@pushvm/core";

export type Table = Record<string, Form>;
export type Chooser = Extract<Form, CallableFunction>;
export type Constant = Parameters<Chooser>[1];

/** Forms by the names of the functions that formulas have for them. */
export function tableOf(forms: Table): Table {
  const key = (name: string): string =>
    name.startsWith(":")
      ? `DATE${name}`
      : `DATE.${name.replace(/^[^:]+/, (own) => own.toUpperCase())}`;
  return Object.fromEntries(Object.entries(forms).map(([name, form]) => [key(name), form]));
}

/** It has a value for all dates but those at the ends of the calendar. */
export const sure = (code: string): Form => ({ code, partial: false });

/** For an instruction whose second argument must be a constant within bounds. */
export const within =
  (least: number, most: number, write: (value: number) => string): Chooser =>
  ([, { value }]) =>
    typeof value === "number" && value >= least && value <= most
      ? { code: write(value), partial: false }
      : undefined;

/** The forms that round a time, from one that takes a function's name and a step in milliseconds. */
export function roundings(
  write: (whole: (steps: string) => string, millis: number) => string,
  floor = "floor",
): Table {
  const by = (whole: (steps: string) => string): Form =>
    within(1 / 60000, 1440, (minutes) => write(whole, Math.round(minutes * 60000)));
  return {
    roundTime: by((steps) => `${floor}(${steps} + 0.5)`),
    floorTime: by((steps) => `${floor}(${steps})`),
    ceilTime: by((steps) => `(0 - ${floor}(0 - ${steps}))`),
  };
}
