// A pasted table outlasts a reload. Storage may be full or switched off, and the page works without.
const KEY = "pushvm-table";

export function loadDraft(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveDraft(text: string): void {
  try {
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, text);
  } catch {}
}
