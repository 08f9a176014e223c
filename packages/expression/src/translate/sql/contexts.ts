// Other rows as window functions, and lookups as joins.
import type { Context, Lookup } from "../../context/context.ts";
import { tight } from "../../print/template.ts";
import { snakeCase } from "../common/names.ts";
import { isText, stackOf } from "../common/rule.ts";
import type { Translator } from "../common/translator.ts";
import { identifier } from "./dialects.ts";

/** The column that numbers the rows. */
export const PLACE = "_place";

export interface ContextColumn {
  readonly value: string;
  /** A column that must be there first. */
  readonly before?: readonly [value: string, name: string];
  readonly table?: string;
  readonly join?: string;
}

export class Contexts {
  constructor(private readonly translator: Translator) {}

  /** A cell, which is NULL if it is blank. */
  private filled(heading: string): string {
    const column = identifier(heading);
    const { rule } = this.translator;
    return isText(rule, stackOf(rule, heading))
      ? `CASE WHEN trim(${column}) <> '' THEN ${column} END`
      : column;
  }

  /** A cell as keys and groups compare it. */
  key(heading: string, column: string = identifier(heading)): string {
    const { translator } = this;
    if (!isText(translator.rule, stackOf(translator.rule, heading))) return column;
    return `nullif(${translator.construct("folded", tight(column)).text}, '')`;
  }

  /** `group` is the column that holds the context's group, if it has one. */
  column(context: Context, name: string, group: string | undefined): ContextColumn {
    if (context.kind === "lookup") return this.lookup(context);
    const over = (order = "", ...parts: string[]): string => {
      const partition = [...(group ? [group] : []), ...parts].join(", ");
      return `OVER (${[partition && `PARTITION BY ${partition}`, order && `ORDER BY ${order}`].filter(Boolean).join(" ")})`;
    };
    const cell = "of" in context ? this.filled(context.of) : "";
    const inGroup = (value: string): ContextColumn => ({
      value: group ? `CASE WHEN ${group} IS NOT NULL THEN ${value} END` : value,
    });
    switch (context.kind) {
      case "rowNumber":
      case "runningCount":
        return inGroup(`row_number() ${over(PLACE)}`);
      case "count":
        return inGroup(`count(*) ${over()}`);
      case "previous": {
        const start =
          context.start === undefined ? "" : `, 1, ${this.translator.constant(context.start).text}`;
        return inGroup(`lag(${cell}${start}) ${over(PLACE)}`);
      }
      case "lastFilled": {
        // The rows from one filled cell to the next have the same count of them so far.
        const run = `_${name}_run`;
        return {
          ...inGroup(`first_value(${cell}) ${over(PLACE, run)}`),
          before: [`count(${cell}) ${over(PLACE)}`, run],
        };
      }
      case "runningSum":
        return inGroup(`coalesce(sum(${cell}) ${over(PLACE)}, 0)`);
      case "total":
        return inGroup(`coalesce(sum(${cell}) ${over()}, 0)`);
      case "rank":
        return inGroup(
          `CASE WHEN ${cell} IS NOT NULL THEN rank() ${over(`${cell} DESC NULLS LAST`)} END`,
        );
      default:
        return inGroup(
          `${{ average: "avg", largest: "max", smallest: "min" }[context.kind]}(${cell}) ${over()}`,
        );
    }
  }

  private lookup({ table, column, keys, band, default: otherwise }: Lookup): ContextColumn {
    const { translator } = this;
    const { rule } = translator;
    const name = translator.claim(`${snakeCase(table, "table")}_rows`);
    const loose = keys.flatMap((match, at) =>
      isText(rule, stackOf(rule, match.key)) ? { ...match, at } : [],
    );
    const columns = [
      `row_number() OVER () AS ${PLACE}`,
      `${identifier(column)} AS _value`,
      ...keys.map((match, at) => `${identifier(match.column)} AS _key${at + 1}`),
      ...loose.map(
        (match) => `${this.key(match.key, identifier(match.column))} AS _loose${match.at + 1}`,
      ),
      ...(band ? [`${identifier(band.column)} AS _from`] : []),
    ];
    const ours = (heading: string): string => `sheet.${identifier(heading)}`;
    const exactly = keys.map(({ key }, at) => `_key${at + 1} = ${ours(key)}`);
    const loosely = keys.map(({ key }, at) =>
      loose.some((each) => each.at === at)
        ? `_loose${at + 1} = ${this.key(key, ours(key))}`
        : exactly[at],
    );
    const place = (tests: readonly (string | undefined)[]): string =>
      `(SELECT ${band ? "max" : "min"}(${PLACE}) FROM ${name} WHERE ${[...tests, ...(band ? [`_from <= ${ours(band.key)}`] : [])].join(" AND ")})`;
    const found =
      loose.length > 0
        ? `coalesce(\n    ${place(exactly)},\n    ${place(loosely)})`
        : place(exactly);
    const present = [...keys, ...(band ? [band] : [])]
      .map(({ key }) =>
        isText(rule, stackOf(rule, key)) ? `trim(${ours(key)}) <> ''` : `${ours(key)} IS NOT NULL`,
      )
      .join(" AND ");
    const row = `${name}_found`;
    const fallback = otherwise === undefined ? undefined : translator.constant(otherwise).text;
    return {
      value: `_${name}_value`,
      before: [
        `CASE WHEN ${present} THEN ${fallback ? `CASE WHEN ${row}.${PLACE} IS NULL THEN ${fallback} ELSE ${row}._value END` : `${row}._value`} END`,
        `_${name}_value`,
      ],
      table: `${name} AS (\n  SELECT\n    ${columns.join(",\n    ")}\n  FROM ${identifier(table)}\n)`,
      join: `LEFT JOIN ${name} AS ${row} ON ${row}.${PLACE} = ${found}`,
    };
  }
}
