import { text } from "@pushvm/text";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Crew } from "../src/coordinator/crew.ts";
import { Ledger } from "../src/coordinator/ledger.ts";
import { decode, encode } from "../src/messages/codec.ts";
import { readReport } from "../src/messages/report.ts";
import { readSetup, writeSetup } from "../src/messages/setup.ts";
import { NODE } from "../src/messages/version.ts";
import { parseAddress } from "../src/redis/address.ts";

describe("the codec", () => {
  test("gives back any plain data", () => {
    const key = fc.oneof(fc.constantFrom("$", "value", "__proto__", "constructor"), fc.string());
    const values = [
      fc.double(),
      fc.constantFrom(-0, undefined, null, true, "\ud800"),
      fc.uint16Array().map((array) => array.subarray(1)),
      fc.float64Array(),
    ];
    fc.assert(
      fc.property(fc.anything({ key, values }), (value) => {
        expect(decode(encode(value))).toEqual(value);
      }),
    );
  });

  test("carries no code and makes none", () => {
    expect(() => encode({ error: () => 0 })).toThrow("A Function cannot travel");
    expect(() => decode('{"$":"Function","value":"return 1"}')).toThrow("Unknown tag");
    expect(() => decode('{"$":"constructor","value":""}')).toThrow("Unknown tag");
    expect(Object.getPrototypeOf(decode('{"__proto__":{"a":1}}'))).toBe(Object.prototype);
  });
});

test.each(["", "null", '{"kind":"toString"}', '{"kind":"outcomes","parcel":"p1","ms":1}'])(
  "%j is no report",
  (line) => expect(readReport(line)).toBeUndefined(),
);

describe("a URL", () => {
  test.each([
    ["redis://example.com", "redis://example.com:6379", { port: 6379, db: 0, tls: undefined }],
    ["redis://me:a%2Fb@[::1]:7/2", "redis://[::1]:7/2", { host: "::1", password: "a/b", db: 2 }],
    ["rediss://:p@ss@a.example/", "rediss://a.example:6379", { tls: { servername: "a.example" } }],
  ])("%s is read", (url, name, options) => {
    expect(parseAddress(url)).toMatchObject({ name, options });
  });

  test.each([
    "example.com:6379",
    "http://example.com",
    "redis://",
    "redis://me:123/secret@example.com",
    "redis://me:123#secret@example.com",
    "redis://:secret%@example.com",
    "redis://example.com?password=secret",
  ])("%s is refused, and not repeated", (url) => {
    expect(() => parseAddress(url)).toThrow(/^The queue's URL must be(?!.*secret)/);
  });
});

describe("a setup", () => {
  const dataset = { inputs: [], outputs: [], rows: [] };
  const read = (options, loaded = []) => readSetup(writeSetup(dataset, options), loaded);

  test("may lower a limit, and not raise it", () => {
    expect(read({ limits: { maxSteps: 10 } })[1].limits).toEqual({ maxSteps: 10 });
    expect(() => read({ limits: { maxSteps: 1e9 } })).toThrow("the most is 1000000");
    expect(() => read({ limits: { maxMemoryBytes: Number.NaN } })).toThrow("maxMemoryBytes");
  });

  test("gets the worker's own plugins, if they declare the same", () => {
    const older = { ...text, instructions: text.instructions.slice(1) };
    expect(read({ plugins: [{ ...text }] }, [text])[1].plugins[0]).toBe(text);
    expect(() => read({ plugins: [older] }, [text])).toThrow(
      'another version of the plugin "text"',
    );
  });

  test("cannot bring plugins or an error function in its options", () => {
    const options = { plugins: ["./evil.js"], error: "() => 0" };
    const [, given] = readSetup(encode({ dataset, options, plugins: [] }), []);
    expect(given).toEqual({ plugins: [] });
  });
});

describe("the crew", () => {
  function crewAndNotices() {
    const notices = [];
    return [new Crew("redis://a:1", (notice) => notices.push(notice)), notices];
  }
  const faultsOf = (crew, beats) => Array.from({ length: beats }, () => crew.beat() ?? []).flat();

  test("forgets a silent worker, and then says once that it waits", () => {
    const [crew, notices] = crewAndNotices();
    for (const worker of ["a", "b", "a"]) crew.hearPresence(worker, 4, NODE);
    expect(crew.threads).toBe(8);
    expect(faultsOf(crew, 20)).toEqual([]);
    expect([crew.threads, notices]).toEqual([0, ["Waiting for a worker at redis://a:1."]]);
  });

  test("outlasts a refusal once another worker has served the search", () => {
    const [crew] = crewAndNotices();
    crew.hearOutcome();
    crew.hearRefusal("a", "no");
    expect(faultsOf(crew, 20)).toEqual([]);
  });

  test("warns once of another version of Node", () => {
    const [crew, notices] = crewAndNotices();
    for (const worker of ["a", "b"]) crew.hearPresence(worker, 1, "Node 99");
    expect(notices).toEqual([expect.stringContaining(`a runs Node 99, not ${NODE}`)]);
  });
});

describe("the ledger", () => {
  const breed = { stage: "breed" };
  const sizes = (parcels) => parcels.map(({ text }) => decode(text).length);

  /** One that has seen a job of breeding take this long. */
  function ledgerAfter(ms, onDropped = () => {}) {
    const ledger = new Ledger(onDropped);
    ledger.add(breed);
    ledger.resolve(ledger.pack(1)[0].id, [0], ms);
    return ledger;
  }

  test.each([
    [10, 1, [4, 4]],
    [10, 2, [2, 2, 2, 2]],
    [100, 1, [2, 2, 2, 2]],
    [1000, 1, [1, 1, 1, 1, 1, 1, 1, 1]],
  ])("packs jobs of %i ms for %i threads as %j", (ms, threads, expected) => {
    const ledger = ledgerAfter(ms);
    for (let count = 0; count < 8; count++) ledger.add(breed);
    expect(sizes(ledger.pack(threads))).toEqual(expected);
  });

  test("sends a job that may be long by itself", () => {
    const ledger = ledgerAfter(1);
    for (const stage of ["build", "build", "breed", "breed", "fit"]) ledger.add({ stage });
    expect(sizes(ledger.pack(1))).toEqual([1, 1, 2, 1]);
  });

  test("sends a lost parcel again, and heeds only the new one's answer", async () => {
    const ledger = ledgerAfter(1);
    const outcome = ledger.add(breed);
    const [lost] = ledger.pack(1);
    ledger.lose(lost.id);
    const [again] = ledger.pack(1);
    ledger.reject(lost.id, new Error("stale"));
    ledger.resolve(again.id, ["fresh"], 1);
    expect([again.text, await outcome]).toEqual([lost.text, "fresh"]);
  });

  test("withdraws a parcel only when none of its jobs is wanted", () => {
    const onDropped = vi.fn();
    const ledger = ledgerAfter(1, onDropped);
    const controllers = Array.from({ length: 4 }, () => new AbortController());
    for (const { signal } of controllers) ledger.add(breed, signal).catch(() => {});
    const [first] = ledger.pack(1);
    for (const controller of controllers.slice(0, 3)) controller.abort();
    expect(onDropped.mock.calls).toEqual([[first.id]]);
  });
});
