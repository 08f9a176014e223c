import { messageOf, UsageError } from "../errors.ts";

/** Loads the package, which no other command needs, and words its errors as the command's. */
export async function connectWith<Result>(
  connect: (library: typeof import("@pushvm/queue")) => Promise<Result>,
): Promise<Result> {
  const library = await import("@pushvm/queue");
  try {
    return await connect(library);
  } catch (thrown) {
    const message = messageOf(thrown).replace(/^[A-Z]/, (first) => first.toLowerCase());
    throw thrown instanceof URIError ? new UsageError(message) : new Error(message);
  }
}
