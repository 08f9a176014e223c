import type { Plugin } from "@pushvm/core";
import { date } from "@pushvm/date";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";

/** The plugins that come with the command, by package name. */
export const BUNDLED: ReadonlyMap<string, Plugin> = new Map<string, Plugin>([
  ["@pushvm/vector", vectors],
  ["@pushvm/text", text],
  ["@pushvm/date", date],
]);
