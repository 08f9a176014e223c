/** The plain identifier nearest to a heading: `unit_price` for "Unit price" and for "unitPrice". */
export function snakeCase(heading: string, fallback: string): string {
  const bare = heading.normalize("NFKD").replace(/\p{M}/gu, "");
  const name = (bare.replace(/([a-z])([A-Z])/g, "$1 $2").match(/[A-Za-z\d]+/g) ?? []).join("_");
  return /^[a-z]/i.test(name) ? name.toLowerCase().slice(0, 40) : fallback;
}
