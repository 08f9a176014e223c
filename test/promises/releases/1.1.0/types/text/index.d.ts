import { StackType, Plugin } from '@pushvm/core';


interface Text {
    readonly value: string;
    readonly length: number;
    readonly weight: number;
}

interface TextList {
    readonly texts: readonly Text[];
    readonly start: number;
    readonly weight: number;
}

declare const STRING: StackType<"STRING", Text, string>;
declare const CHAR: StackType<"CHAR", number, string>;
declare const STRINGVECTOR: StackType<"STRINGVECTOR", TextList, string[]>;

declare const text: Plugin<typeof STRING | typeof CHAR | typeof STRINGVECTOR, "maxStringLength">;

export { CHAR, STRING, STRINGVECTOR, type Text, type TextList, text as default, text };
