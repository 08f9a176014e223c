/** A rule that a language cannot say. */
export class ExportError extends Error {
  override readonly name = "ExportError";
}
