import { eachJob, plainInputs } from "./jobs.js";

const SCALARS = { INTEGER: "BIGINT", FLOAT: "DOUBLE PRECISION", BOOLEAN: "BOOLEAN" };
const ELEMENTS = {
  INTVECTOR: "INTEGER",
  FLOATVECTOR: "FLOAT",
  BOOLVECTOR: "BOOLEAN",
  STRINGVECTOR: "STRING",
};

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

function typeOf(stack, dialect) {
  if (!ELEMENTS[stack]) return SCALARS[stack] ?? "TEXT";
  return dialect === "sqlite" ? "TEXT" : `${typeOf(ELEMENTS[stack])}[]`;
}

function literal(value, dialect) {
  if (Array.isArray(value) && dialect !== "sqlite")
    return `ARRAY[${value.map((each) => literal(each, dialect))}]`;
  if (Array.isArray(value)) return literal(JSON.stringify(value));
  if (typeof value === "number" && !Number.isSafeInteger(value)) return value.toExponential();
  return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
}

/** The statements that make a job's tables. */
function loading({ model, rows, tables }, dialect) {
  return Object.entries({ input: { columns: plainInputs(model), rows }, ...tables })
    .map(([name, table]) => {
      const types = table.columns.map(({ stack }) => typeOf(stack, dialect));
      const cell = (row, at) =>
        `CAST(${literal(row[table.columns[at].name], dialect)} AS ${types[at]})`;
      const values = table.rows.map((row) => `(${types.map((_, at) => cell(row, at))})`);
      return `DROP TABLE IF EXISTS ${quoted(name)};
        CREATE TABLE ${quoted(name)} (${table.columns.map((column, at) => `${quoted(column.name)} ${types[at]}`)});
        INSERT INTO ${quoted(name)} VALUES ${values};`;
    })
    .join("\n");
}

/** `open` gives a database that can `execute` statements, `select` rows as lists, and `close`. */
const engine = (title, dialect, open) => ({
  title,
  write: ({ model }, { exportOf }, options) =>
    exportOf(model, { ...options, language: "sql", dialect }).code,
  async run(jobs) {
    const database = await open();
    const results = await eachJob(jobs, async (job) => {
      const { outputs } = job.model;
      const decoded = (value, at) =>
        dialect === "sqlite" && ELEMENTS[outputs[at].stack] ? JSON.parse(value) : value;
      await database.execute(loading(job, dialect));
      return (await database.select(job.code)).map((row) =>
        row.slice(-outputs.length).map(decoded),
      );
    });
    await database.close();
    return results;
  },
});

export async function openDuckDb() {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const instance = await DuckDBInstance.create(":memory:", {
    threads: "1",
    autoinstall_known_extensions: "false",
  });
  const connection = await instance.connect();
  return {
    execute: (statements) => connection.run(statements),
    select: async (query) => (await connection.runAndReadAll(query)).getRowsJS(),
    close: () => connection.closeSync(),
  };
}

export const duckdb = engine("DuckDB", "duckdb", openDuckDb);

export const postgres = engine("PostgreSQL", "postgres", async () => {
  const { PGlite } = await import("@electric-sql/pglite");
  const database = new PGlite();
  return {
    execute: (statements) => database.exec(statements),
    select: async (query) => (await database.query(query, [], { rowMode: "array" })).rows,
    close: () => database.close(),
  };
});

export const sqlite = engine("SQLite", "sqlite", async () => {
  const { default: load } = await import("sql.js");
  const database = new (await load({ useOldExtensionFunctions: false })).Database();
  return {
    execute: (statements) => database.run(statements),
    select: (query) => database.exec(query)[0].values,
    close: () => database.close(),
  };
});
