export const plainInputs = ({ inputs }) => inputs.filter(({ context }) => !context);

export const hasContexts = ({ inputs }) => inputs.some(({ context }) => context);

/** A function's result as the list of its outputs. */
export const outputsIn = (result, { outputs }) =>
  outputs.length === 1 ? [result] : outputs.map(({ name }) => result?.[name] ?? null);

/** Each job's result, or the error that it ended with. */
export async function eachJob(jobs, run) {
  const results = [];
  for (const job of jobs) {
    try {
      results.push(await run(job));
    } catch (thrown) {
      results.push(new Error(thrown.message ?? thrown));
    }
  }
  return results;
}
