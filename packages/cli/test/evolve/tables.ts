/** A table that the first generations solve. */
export const SUM: string = ["a,b,output", "1,2,3", "5,-7,-2", "10,31,41", "0,0,0", "8,8,16"].join(
  "\n",
);

/** A table that no program fits, so that a search goes on until it is stopped. */
export const NOISE: string = [
  "x,y",
  ...Array.from({ length: 24 }, (_, x) => `${x},${(x ** 5 * 7919 + 104_729) % 997}`),
  "0,-1",
].join("\n");
