import { MAX_PARCEL_LENGTH } from "../bounds.ts";
import { decode } from "./codec.ts";

/** What a worker tells a coordinator. A refusal must keep this form, as other versions read it. */
export type Report =
  | {
      readonly kind: "presence";
      readonly worker: string;
      readonly threads: number;
      readonly node: string;
    }
  | { readonly kind: "refusal"; readonly worker: string; readonly reason: string }
  | { readonly kind: "failure"; readonly parcel: string; readonly reason: string }
  | {
      readonly kind: "outcomes";
      readonly parcel: string;
      readonly outcomes: readonly unknown[];
      /** How long the jobs took together. */
      readonly ms: number;
    };

const isText = (value: unknown): boolean => typeof value === "string";
const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

const MEMBERS: Record<Report["kind"], Record<string, (value: unknown) => boolean>> = {
  presence: { worker: isText, threads: isAmount, node: isText },
  refusal: { worker: isText, reason: isText },
  failure: { parcel: isText, reason: isText },
  outcomes: { parcel: isText, outcomes: Array.isArray, ms: isAmount },
};

/** Gives `undefined` for anything but a report. The outcomes are for `evolve` to check. */
export function readReport(text: string): Report | undefined {
  if (text.length > MAX_PARCEL_LENGTH) return undefined;
  try {
    const report = decode(text) as Report;
    if (!Object.hasOwn(MEMBERS, report.kind)) return undefined;
    const checks = Object.entries(MEMBERS[report.kind]);
    return checks.every(([name, check]) => check(Reflect.get(report, name))) ? report : undefined;
  } catch {
    return undefined;
  }
}
