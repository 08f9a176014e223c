import { mix } from "../data/hash.ts";

/** Groups the individuals that have the same row of `width` errors. */
export function groupTwins(errors: Float64Array, width: number, count: number): number[][] {
  const words = new Int32Array(errors.buffer, errors.byteOffset, 2 * errors.length);
  const byHash = new Map<number, number[]>();
  const groups: number[][] = [];
  for (let individual = 0; individual < count; individual++) {
    let hash = 0;
    for (let at = 2 * individual * width, end = at + 2 * width; at < end; at += 2) {
      hash = mix(hash, (words[at] as number) ^ (words[at + 1] as number));
    }
    const known = byHash.get(hash >> 2);
    if (known && areTwins(errors, width, known[0] as number, individual)) known.push(individual);
    else {
      const group = [individual];
      byHash.set(hash >> 2, group);
      groups.push(group);
    }
  }
  return groups;
}

function areTwins(errors: Float64Array, width: number, a: number, b: number): boolean {
  for (let column = 0; column < width; column++) {
    if (errors[a * width + column] !== errors[b * width + column]) return false;
  }
  return true;
}
