import type { Language } from "@pushvm/expression";

type Lookup<Result> = (language: Language, key: string) => Result;

/** Remembers what `compute` gives, for as long as the language lives. */
export function oncePerLanguage<Result>(compute: Lookup<Result>): Lookup<Result> {
  const caches = new WeakMap<Language, Map<string, Result>>();
  return (language, key) => {
    const cache = caches.get(language) ?? new Map<string, Result>();
    caches.set(language, cache);
    if (!cache.has(key)) cache.set(key, compute(language, key));
    return cache.get(key) as Result;
  };
}
