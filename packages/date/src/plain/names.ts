// The names are written out, since those of `Intl` differ from one host to the next.

export function namesIn(language: string, isMonth: boolean): string[] {
  const lists = {
    en: [
      "January February March April May June July August September October November December",
      "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    ],
    de: [
      "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
      "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    ],
    fr: [
      "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
      "lundi mardi mercredi jeudi vendredi samedi dimanche",
    ],
    es: [
      "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
      "lunes martes miércoles jueves viernes sábado domingo",
    ],
  };
  const [months = "", days = ""] = Reflect.get(lists, language);
  return (isMonth ? months : days).split(" ");
}

export function nameOf(place: number, isMonth: boolean, width: number, language: string): string {
  const name = namesIn(language, isMonth)[place - 1] ?? "";
  if (width === 4) return name;
  if (width === 5) return name.slice(0, 1).toUpperCase();
  if (width === 6 || (language === "de" && !isMonth)) return name.slice(0, 2);
  if (language !== "fr") return name.slice(0, 3);
  return name.replace(/^(janv|févr|juil|sept|...(?=..)).+/, "$1.");
}

export function placeOfName(word: string, isMonth: boolean): number | undefined {
  const start = word.toLowerCase();
  for (const language of ["en", "de", "fr", "es"]) {
    const index = namesIn(language, isMonth).findIndex((name) => {
      const lower = name.toLowerCase();
      return (
        lower.startsWith(start) || lower.normalize("NFD").replace(/\p{M}/u, "").startsWith(start)
      );
    });
    if (index >= 0) return index + 1;
  }
  return undefined;
}
