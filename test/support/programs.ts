// Random programs for property tests. They derive from a machine's declarations, so a new instruction
// is covered as soon as it loads.
import fc from "fast-check";

export const INT_MIN = -(2 ** 31);
export const INT_MAX = 2 ** 31 - 1;

const mostly = (usual, rare) =>
  fc.oneof({ arbitrary: usual, weight: 5 }, { arbitrary: rare, weight: 1 });
const words = (...parts) => fc.tuple(...parts).map((all) => all.join(" "));
const word = fc.constant;
const listOf = (item, maxLength) =>
  fc.array(item, { maxLength, size: "max" }).map((items) => `( ${items.join(" ")} )`);

export const integers = mostly(
  fc.integer({ min: -2, max: 6 }),
  fc.constantFrom(INT_MIN, INT_MAX, -17, 16, 33, 70, 65_536),
);

export const floats = mostly(
  fc.constantFrom(0, 1, -1, 0.5, 2.5, -3.75, 0.1),
  fc.constantFrom(-0, 1e308, -1e308, 5e-324, 1e21, 2 ** 31),
);

const vectorOf = (prefix, element) =>
  mostly(
    fc.array(element, { maxLength: 4 }),
    fc.array(element, { minLength: 15, maxLength: 70 }),
  ).map((elements) => `${prefix}[${elements}]`);

const names = fc.constantFrom("A", "B", "C");
const { data } = fc.letrec((tie) => ({
  data: fc.oneof({ maxDepth: 2 }, fc.constantFrom("1", "1.0", "A", "NOOP"), listOf(tie("data"), 3)),
}));

/** Source text that puts one item on a stack. */
const PUSHES = {
  INTEGER: integers.map(String),
  FLOAT: floats.map((value) => value.toExponential()),
  BOOLEAN: fc.constantFrom("TRUE", "FALSE"),
  NAME: words(word("NAME.QUOTE"), names),
  CODE: words(word("CODE.QUOTE"), data),
  BOOLVECTOR: vectorOf("BOOL", fc.constantFrom(0, 1)),
  INTVECTOR: vectorOf("INT", integers),
  FLOATVECTOR: vectorOf("FLOAT", floats),
  STRING: fc.constantFrom('""', '"a"', '"to be"', '"7 é😀 B, a longer one"'),
  CHAR: fc.constantFrom("'a'", "' '", "'😀'"),
  STRINGVECTOR: fc.constantFrom("STRING[]", 'STRING["a","to be","7"]'),
};

export const pushes = (stack) => PUSHES[stack] ?? word("");

/** At the end of a loop's body, these meet the item that stands for the next pass. */
const MEDDLERS = fc.constantFrom(
  "CODE.QUOTE",
  "EXEC.DUP",
  "EXEC.POP",
  "EXEC.SWAP",
  "EXEC.ROT",
  "EXEC.K",
  "EXEC.S",
  "EXEC.Y",
  "EXEC.=",
  "EXEC.STACKDEPTH",
  "1 EXEC.YANK",
  "0 EXEC.YANKDUP",
  "2 EXEC.SHOVE",
  "2 EXEC.DO*TIMES",
  "NAME.QUOTE A EXEC.DEFINE",
);

/** Programs in which most instructions find their arguments, and loops are common. */
export function programs(machine, favoured = /./) {
  const calls = (instructions) =>
    fc
      .constantFrom(...instructions)
      .chain(({ name, takes }) => fc.oneof(word(name), words(...takes.map(pushes), word(name))));
  const call = mostly(
    calls(machine.instructions.filter(({ name }) => favoured.test(name))),
    calls(machine.instructions),
  );
  const literal = fc.oneof(names, ...machine.stacks.map(({ name }) => pushes(name)));
  const loopHead = fc.oneof(
    ...machine.instructions
      .filter(({ name }) => /^EXEC\.(Y|DO\*)|\.LOOP$/.test(name))
      .map(({ name, takes }) => words(...takes.map(pushes), word(name))),
  );
  const codeLoop = fc.constantFrom("CODE.DO*RANGE", "CODE.DO*COUNT", "CODE.DO*TIMES");
  const { chunk } = fc.letrec((tie) => ({
    chunk: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: call, weight: 12 },
      { arbitrary: literal, weight: 4 },
      tie("body"),
      { arbitrary: words(loopHead, tie("body")), weight: 2 },
      words(integers, integers, word("CODE.QUOTE"), tie("body"), codeLoop),
    ),
    body: fc
      .tuple(fc.array(tie("chunk"), { maxLength: 4 }), fc.oneof(word(""), MEDDLERS))
      .map(([items, last]) => `( ${items.join(" ")} ${last} )`),
  }));
  return listOf(chunk, 20);
}

/** Limits low enough for a short program to meet them. */
export function tightLimits(machine) {
  const tight = (usual, max) => mostly(word(usual), fc.integer({ min: 0, max }));
  return fc.record({
    maxSteps: tight(300, 60),
    maxStackDepth: tight(1000, 40),
    maxCodePoints: tight(200, 20),
    ...("maxVectorLength" in machine.limits && { maxVectorLength: tight(100, 8) }),
  });
}
