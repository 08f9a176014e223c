import { Plugin } from '@pushvm/core';
import { D as Dataset } from './dataset-B0L0QDIR.js';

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
    readonly options: Pick<TableOptions, "types" | "escapes" | "decimal">;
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

interface Table {
    readonly dataset: Dataset;
    readonly rowNumbers: readonly number[];
    readonly warnings: readonly Finding[];
}
declare function readTable(source: string, options?: TableOptions): Table;

export { type Finding, type Table, TableError, type TableOptions, readTable };
