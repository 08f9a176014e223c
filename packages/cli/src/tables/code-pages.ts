import { createRequire } from "node:module";

/** Node's own decoders lack parts of several code pages, and it has no encoders. */
function iconv(): typeof import("iconv-lite") {
  return createRequire(import.meta.url)("iconv-lite");
}

/** Windows passes the bytes that its one-byte code pages leave unassigned through as controls. */
const KEEPS_CONTROLS = /^windows-(?:125\d|874)$/;
const isControl = (code: number): boolean => code >= 0x80 && code < 0xa0;

/** The one name of an encoding, by any of its labels. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const isCodePage = !/^(?:utf|ucs|cesu|hex|base64|binary|_)/i.test(label);
    return isCodePage && iconv().encodingExists(label) ? label.toLowerCase() : undefined;
  }
}

/** Gives `undefined` if the bytes are not valid in the code page. */
export function decodePage(bytes: Buffer, page: string): string | undefined {
  let text: string = iconv().encodingExists(page)
    ? iconv().decode(bytes, page)
    : new TextDecoder(page).decode(bytes);
  if (KEEPS_CONTROLS.test(page)) {
    text = text.replace(/\uFFFD/g, (unknown, at: number) =>
      isControl(bytes[at] as number) ? String.fromCharCode(bytes[at] as number) : unknown,
    );
  }
  return text.includes("\uFFFD") ? undefined : text;
}

/** Throws if the code page lacks one of the characters. */
export function encodePage(text: string, page: string): Buffer {
  const advice = "save the table as UTF-8";
  if (!iconv().encodingExists(page)) throw new Error(`cannot write ${page}; ${advice}`);
  const bytes = iconv().encode(text, page);
  if (KEEPS_CONTROLS.test(page)) {
    for (const { index } of text.matchAll(/[\x80-\x9f]/g)) bytes[index] = text.charCodeAt(index);
  }
  const read = decodePage(bytes, page) ?? "";
  if (read === text) return bytes;
  const lacking = [...text].find((char) => !read.includes(char));
  throw new Error(`the table's encoding, ${page}, has no ${JSON.stringify(lacking)}; ${advice}`);
}
