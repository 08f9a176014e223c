// Checks of the JSON in a stored file.
import { isRecord } from "./envelope.ts";

export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === "string";
export const isCount: Check = (value) => Number.isInteger(value) && Number(value) >= 0;

export function oneOf(...choices: unknown[]): Check {
  return (value) => choices.includes(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function withAnyOf(checks: Record<string, Check>): Check {
  return (value) =>
    isRecord(value) &&
    Object.entries(checks).every(([key, check]) => value[key] === undefined || check(value[key]));
}

export function withAllOf(checks: Record<string, Check>): Check {
  return (value) =>
    isRecord(value) && Object.entries(checks).every(([key, check]) => check(value[key]));
}
