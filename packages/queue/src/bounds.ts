// What a worker accepts, and so what a coordinator may send. The lengths are of JSON text.

export const MAX_SETUP_LENGTH = 256 * 2 ** 20;
/** Of a parcel of jobs, or of their outcomes. */
export const MAX_PARCEL_LENGTH = 4 * 2 ** 20;
export const MAX_PARCEL_JOBS = 32;

export function checkLength(what: string, length: number, max: number): void {
  if (length <= max) return;
  const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;
  throw new RangeError(`${what} takes ${mebibytes(length)}, and the most is ${mebibytes(max)}`);
}
