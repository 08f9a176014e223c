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
type ErrorFunction = (outputs: readonly unknown[], example: Example) => number;

export type { Dataset as D, ErrorFunction as E, Field as F, Example as a };
