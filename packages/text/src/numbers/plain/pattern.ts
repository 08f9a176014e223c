export function numberLayout(section: string): Record<string, string> | undefined {
  const parts = [
    "^(?<before>[^#0?]*)",
    "(?:#(?<group>[^#0?])##(?=0))?",
    "(?=[#0?])(?<spaces>\\?*)#?(?<zeros>0*)",
    "(?:(?<point>[.,])(?=[0#])(?<fixed>0*)(?<optional>#*))?",
    "(?:(?<e>[Ee])(?<plus>\\+?)(?<power>0+)|(?<compact>[Kk]))?",
    "(?<after>[^#0?]*)$",
  ];
  return section.length > 100 ? undefined : section.match(parts.join(""))?.groups;
}
