import { StackType, Plugin } from '@pushvm/core';

interface Vector {
    readonly length: number;
}

declare const BOOLVECTOR: StackType<"BOOLVECTOR", Vector, boolean[]>;
declare const INTVECTOR: StackType<"INTVECTOR", Vector, number[]>;
declare const FLOATVECTOR: StackType<"FLOATVECTOR", Vector, number[]>;
type VectorPlugin<Type extends StackType> = Plugin<Type, "maxVectorLength">;
declare const boolVector: VectorPlugin<typeof BOOLVECTOR>;
declare const intVector: VectorPlugin<typeof INTVECTOR>;
declare const floatVector: VectorPlugin<typeof FLOATVECTOR>;
declare const vectors: VectorPlugin<typeof BOOLVECTOR | typeof INTVECTOR | typeof FLOATVECTOR>;

export { BOOLVECTOR, FLOATVECTOR, INTVECTOR, type Vector, boolVector, vectors as default, floatVector, intVector, vectors };
