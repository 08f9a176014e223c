/** A table of `columns` and `rows` as CSV. A row is keyed by heading, with null for an empty cell. */
export function csvOf({ columns, rows }) {
  const cell = (value) =>
    typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value ?? "");
  const lines = [
    columns.map(({ name }) => name),
    ...rows.map((row) => columns.map(({ name }) => row[name])),
  ];
  return lines.map((line) => `${line.map(cell).join(",")}\n`).join("");
}

/** The outputs that `pushvm apply --json` gives for each row of a table's text. */
export function appliedTo(text, model, streamModel, options) {
  const rows = JSON.parse(streamModel(model, { ...options, write: "json" }).end(text));
  return rows.map((row) => model.outputs.map(({ name }) => row[name] ?? null));
}

/** The job of a model on a sheet's text. `pushvm` has `streamModel` and `readLookup`, and `lookups` the tables' texts. */
export function sheetJob(model, text, lookups, { streamModel, readLookup }, plugins) {
  const tableOf = (source, columns) => {
    const read = readLookup("", source, { plugins });
    const cells = columns.map(({ name, stack }) =>
      read.column(name, stack === "INTEGER" ? "FLOAT" : stack),
    );
    const rows = cells[0].map((_, row) =>
      Object.fromEntries(columns.map(({ name }, at) => [name, cells[at][row] ?? null])),
    );
    return { columns, rows };
  };
  const sheet = tableOf(
    text,
    model.inputs.filter(({ context }) => !context),
  );
  const names = model.inputs.flatMap(({ context }) => context?.table ?? []);
  const read = names.map((name) => readLookup(name, lookups[name], { plugins }));
  const tables = Object.fromEntries(
    read.map(({ name, fields }) => [name, tableOf(lookups[name], fields)]),
  );
  return {
    model,
    rows: sheet.rows,
    tables,
    expected: appliedTo(csvOf(sheet), model, streamModel, { plugins, lookups: read }),
  };
}
