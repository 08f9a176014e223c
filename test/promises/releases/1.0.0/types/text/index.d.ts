import { StackType, Plugin } from '@pushvm/core';


interface Text {
    readonly value: string;
    readonly length: number;
    readonly weight: number;
}

declare const STRING: StackType<"STRING", Text, string>;
declare const CHAR: StackType<"CHAR", number, string>;

declare const text: Plugin<typeof STRING | typeof CHAR, "maxStringLength">;

export { CHAR, STRING, type Text, text as default, text };
