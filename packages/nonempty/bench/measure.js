/**
 * The median milliseconds that each task takes. The tasks take turns, so that a slow spell of the
 * machine touches them all.
 */
export function medianTimes(tasks, { rounds }) {
  const samples = tasks.map(() => []);
  const warmUps = Math.ceil(rounds / 4);
  for (let round = -warmUps; round < rounds; round++) {
    tasks.forEach((task, index) => {
      const start = performance.now();
      task();
      if (round >= 0) samples[index].push(performance.now() - start);
    });
  }
  return samples.map((times) => times.sort((a, b) => a - b)[rounds >> 1]);
}
