import type { Translations } from "@pushvm/core";
import { dateTranslations } from "@pushvm/date/translations";
import { textTranslations } from "@pushvm/text/translations";
import { vectorTranslations } from "@pushvm/vector/translations";

/** Apart from the plugins themselves, since the Run tab's worker has no use for them. */
export const TRANSLATIONS: readonly Translations[] = [
  textTranslations,
  vectorTranslations,
  dateTranslations,
];
