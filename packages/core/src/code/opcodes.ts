export const LIST = 0;
/** A list that is not written out yet; see `engine/loops.ts`. Only EXEC holds these. */
export const LOOP = 1;
/** Then comes one opcode for each stack's literals, and then one for each instruction. */
export const FIRST_LITERAL = 2;
