/** Mixes one more integer into a 32-bit hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (value + 1), 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/** A short text that changes when the JSON data does. It detects accidents, not forgery. */
export function fingerprint(data: unknown): string {
  const text = JSON.stringify(data);
  let [low, high] = [0, text.length];
  for (let index = 0; index < text.length; index++) {
    low = mix(low, text.charCodeAt(index));
    high = mix(high, low);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
