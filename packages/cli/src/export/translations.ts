import type { Translations } from "@pushvm/core";
import { dateTranslations } from "@pushvm/date/translations";
import { textTranslations } from "@pushvm/text/translations";
import { vectorTranslations } from "@pushvm/vector/translations";

/** Those of the plugins that come with the command. Any other plugin carries its own. */
export const translations: readonly Translations[] = [
  textTranslations,
  vectorTranslations,
  dateTranslations,
];
