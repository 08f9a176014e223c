// What the user types is kept in the browser's database. A write to that takes a moment, which a
// closing page does not wait for. So what is still on its way then goes to `localStorage`, which
// is small but immediate, and the next visit picks it up.
import { clear, createStore, entries, get, set } from "idb-keyval";
import { find } from "../dom.ts";
import { messageOf } from "../words.ts";

const UNWRITTEN = "pushvm-unwritten";
const valueStore = createStore("pushvm-work", "values");
const fileStore = createStore("pushvm-files", "files");
const otherPages = new BroadcastChannel("pushvm-work");

const values = new Map<string, unknown>();
const files = new Map<string, Uint8Array>();
const unwritten = new Map<string, unknown>();
const writing = new Set<string>();
const lastActions: (() => void)[] = [];
let isCleared = false;

/** Gives `undefined`, and tells the user, if storage is full or switched off. */
async function attempt<Result>(action: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await action();
  } catch (thrown) {
    find("unkept", HTMLElement).textContent =
      `This browser cannot keep your work, so copy or download it before you leave. ${messageOf(thrown)}`;
    return undefined;
  }
}

export async function openStore(): Promise<void> {
  for (const [key, value] of (await attempt(() => entries<string>(valueStore))) ?? [])
    values.set(key, value);
  const rescued = await attempt(() => JSON.parse(localStorage.getItem(UNWRITTEN) ?? "[]"));
  for (const [key, value] of rescued ?? []) keep(key, value);
  window.addEventListener("pagehide", rescue);
  // A phone may end a page that is out of sight without another word.
  document.addEventListener("visibilitychange", () => document.hidden && rescue());
}

export function kept<Value>(key: string): Value | undefined {
  return values.get(key) as Value | undefined;
}

export function keptKeys(prefix: string): string[] {
  return [...values.keys()].filter((key) => key.startsWith(prefix));
}

/** The value must survive JSON. */
export function keep(key: string, value: unknown): void {
  if (isCleared) return;
  values.set(key, value);
  unwritten.set(key, value);
  otherPages.postMessage(key);
  if (!writing.has(key)) attempt(() => write(key));
}

async function write(key: string): Promise<void> {
  writing.add(key);
  try {
    while (unwritten.has(key)) {
      const value = unwritten.get(key);
      await set(key, value, valueStore);
      if (unwritten.get(key) === value) unwritten.delete(key);
    }
  } finally {
    writing.delete(key);
  }
  if (unwritten.size === 0) localStorage.removeItem(UNWRITTEN);
}

function rescue(): void {
  for (const action of lastActions) action();
  if (unwritten.size > 0)
    attempt(() => localStorage.setItem(UNWRITTEN, JSON.stringify([...unwritten])));
}

/** A last chance to `keep` what is half typed. */
export function beforeLeaving(action: () => void): void {
  lastActions.push(action);
}

/** Hears of each key that the page writes in another of the browser's tabs. */
export function onKeptElsewhere(listener: (key: string) => void): void {
  otherPages.addEventListener("message", ({ data }) => listener(data));
}

export function freshKey(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
}

/** A file is written once, and read only when it is wanted. Gives its key. */
export async function keepFile(bytes: Uint8Array): Promise<string> {
  const key = freshKey();
  files.set(key, bytes);
  await attempt(() => set(key, bytes, fileStore));
  return key;
}

export async function keptFile(key: string): Promise<Uint8Array | undefined> {
  return files.get(key) ?? (await attempt(() => get<Uint8Array>(key, fileStore)));
}

/** Removes everything, and keeps no more until the page is loaded again. */
export async function clearStore(): Promise<void> {
  isCleared = true;
  unwritten.clear();
  await attempt(() => localStorage.removeItem(UNWRITTEN));
  await attempt(() => Promise.all([clear(valueStore), clear(fileStore)]));
}
