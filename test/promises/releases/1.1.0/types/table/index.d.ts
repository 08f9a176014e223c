import { Plugin } from '@pushvm/core';

interface Field {
    readonly name: string;
    readonly stack: string;
}
interface Example {
    readonly inputs: readonly unknown[];
    readonly outputs: readonly unknown[];
}
interface Dataset {
    readonly inputs: readonly Field[];
    readonly outputs: readonly Field[];
    readonly rows: readonly Example[];
}

type DecimalMark = "point" | "comma";
interface TableOptions {
    readonly plugins?: readonly Plugin[];
    readonly outputs?: readonly string[];
    readonly inputs?: readonly string[];
    readonly types?: Readonly<Record<string, string>>;
    readonly like?: Pick<Dataset, "inputs" | "outputs">;
    readonly escapes?: boolean;
    readonly decimal?: DecimalMark;
}

interface Alternative {
    readonly effect: string;
    readonly options: Pick<TableOptions, "types" | "escapes" | "decimal" | "outputs">;
}
interface Finding {
    readonly message: string;
    readonly alternatives: readonly Alternative[];
}
declare class TableError extends Error implements Finding {
    readonly name: string;
    readonly alternatives: readonly Alternative[];
    constructor(message: string, alternatives?: readonly Alternative[]);
}


interface Amount {
    readonly bare: string;
    readonly digits: string;
    readonly prefix: string;
    readonly suffix: string;
    readonly unit: string;
    readonly negative?: "parentheses" | "inner parentheses" | "inner minus";
}

interface CellFormat {
    readonly prefix?: string;
    readonly suffix?: string;
    readonly negative?: Amount["negative"];
    readonly group?: string;
    readonly mark?: DecimalMark;
    readonly minDecimals?: number;
    readonly maxDecimals?: number;
    readonly exponent?: string;
    readonly separator?: string;
    readonly letters?: "upper" | "title";
}

interface EditableCells {
    readonly names: readonly string[];
    readonly rows: readonly {
        readonly number: number;
        readonly cells: readonly string[];
    }[];
    withCell(row: number, column: number, text: string): string;
}
declare function readCells(source: string): EditableCells;

interface Table {
    readonly dataset: Dataset;
    readonly rowNumbers: readonly number[];
    readonly warnings: readonly Finding[];
    readonly formats?: readonly CellFormat[];
}

interface Sheet extends Table {
    readonly unlabelled: readonly (readonly unknown[])[];
    readonly unlabelledNumbers: readonly number[];
}
declare function readSheet(source: string, options?: Omit<TableOptions, "like">): Sheet;

declare function readTable(source: string, options?: TableOptions): Table;

interface NamedRows {
    readonly count: string;
    readonly first: string;
    readonly all: string;
}

interface StreamField extends Field {
    readonly format?: CellFormat;
}
interface StreamInput extends StreamField {
    readonly unread?: boolean;
    readonly anyNumber?: boolean;
}
type Cause = (rows: NamedRows) => string;
interface Questions {
    readonly count: number;
    readonly columns: readonly (readonly unknown[])[];
    warn(row: number, cause: Cause): void;
}
interface StreamOptions extends Pick<TableOptions, "plugins" | "escapes" | "decimal"> {
    readonly inputs: readonly StreamInput[];
    readonly outputs: readonly StreamField[];
    readonly write: "sheet" | "csv" | "json";
    answer(questions: Questions): readonly (readonly unknown[])[];
}

interface TableStream {
    push(text: string): string;
    end(text?: string): string;
    readonly warnings: readonly Finding[];
}
declare function streamTable(options: StreamOptions): TableStream;

interface WorkbookOptions extends Pick<TableOptions, "decimal"> {
    readonly sheet?: string;
}
declare function isWorkbook(bytes: Uint8Array): boolean;
declare function readWorkbook(bytes: Uint8Array, options?: WorkbookOptions): Promise<string>;

export { type Cause, type CellFormat, type Dataset, type EditableCells, type Example, type Field, type Finding, type Questions, type Sheet, type StreamOptions, type Table, TableError, type TableOptions, type TableStream, isWorkbook, readCells, readSheet, readTable, readWorkbook, streamTable };
