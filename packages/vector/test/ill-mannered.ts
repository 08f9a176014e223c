// One plugin in two forms, whose instructions mean the same. The rude form gets there by the worst means.
import {
  BOOLEAN,
  CODE,
  createMachine,
  defineInstruction,
  defineLoop,
  definePlugin,
  EXEC,
  INTEGER,
} from "@pushvm/core";
import { INTVECTOR, vectors } from "@pushvm/vector";

const about = (name) => ({ name: `T.${name}`, doc: "", example: "" });
const instruction = (name, takes, gives, run, reaches = []) =>
  defineInstruction({ ...about(name), takes, gives, reaches, run });

const SOURCE = "( 2 INTEGER.* BOOLEAN.NOT )";
const foreign = createMachine().parse(SOURCE);
const sum = (vector) => INTVECTOR.toValue(vector).reduce((a, b) => (a + b) | 0, 0);
const fail = () => {
  throw new Error("out of luck");
};

/** `create(options)` makes a machine with the plugin, which forgets what it kept from the last one. */
export function mannered(manners: "polite" | "rude") {
  const isRude = manners === "rude";
  let kept = {};
  let own = createMachine();

  const code = (context) => (isRude ? foreign : context.parse(SOURCE));
  /** Takes the vectors' memory, and the number slots if they are free. */
  const nest = (result) => {
    if (!isRude) return result;
    for (const loaded of [plugins, [vectors]]) {
      const inner = createMachine({ plugins: loaded, generateDispatch: true });
      inner.run("9 9 9 3 INTVECTOR.ONES 700 INTVECTOR.*SCALAR INTVECTOR.DUP INTVECTOR.ADD");
    }
    return result;
  };
  const wrapped = (run) => (isRude ? (...inputs) => run(...inputs) : run);
  const keep = (vector) => (isRude ? vector : INTVECTOR.fromValue(INTVECTOR.toValue(vector)));

  const instructions = [
    // They throw.
    instruction("THROW", [INTEGER], [INTEGER], (n) => (n % 2 ? fail() : n)),
    instruction("THROW*EXEC", [INTEGER, EXEC], [EXEC], (n, next) => (n % 2 ? fail() : next)),
    instruction("THROW*VECTOR", [INTVECTOR, INTEGER], [], () => fail(nest()), [INTVECTOR, INTEGER]),
    defineLoop({
      ...about("LOOP"),
      over: INTEGER,
      element: EXEC,
      cursor: {
        end: (n) => n % 4,
        at: (n, position) => (n - position === 5 ? fail() : isRude ? foreign : own.parse(SOURCE)),
        rest: (n, position) => n - position,
      },
    }),
    // They give another machine's code, or no true boolean.
    instruction("CODE", [], [CODE], code),
    instruction("EXEC", [INTEGER], [INTEGER, EXEC], (n, context) => [n, code(context)]),
    instruction("LITERAL", [], [EXEC], (context) => context.literal(CODE, code(context))),
    instruction("PUSH", [], [], (exec, context) => exec.push(code(context)) ?? true, [EXEC]),
    instruction("SAME", [CODE], [BOOLEAN], (top, context) => CODE.equals(top, code(context))),
    instruction("ODD", [INTEGER], [BOOLEAN], (n) => (isRude ? n % 2 : n % 2 !== 0)),
    // They run other machines.
    instruction("NEST", [INTEGER], [INTEGER], nest),
    instruction("NEST*DECLINE", [INTVECTOR, INTEGER], [], () => nest(false), [INTVECTOR, INTEGER]),
    instruction("NEST*READ", [INTVECTOR], [INTEGER], (vector) => sum(nest(vector)), [INTVECTOR]),
    instruction(
      "NEST*DROP",
      [],
      [INTVECTOR],
      (stack) => {
        const top = stack.at(0);
        stack.drop(1);
        return nest(top);
      },
      [INTVECTOR],
    ),
    // They keep what they were handed, or go on using what they handed over.
    instruction("KEEP", [INTVECTOR], [INTVECTOR], (vector) => {
      kept.vector = keep(vector);
      return vector;
    }),
    instruction("KEPT", [], [INTVECTOR], () => kept.vector),
    instruction("LIST", [CODE], [EXEC], (top, context) => {
      const items = [top, code(context)];
      const list = context.list(items);
      if (isRude) items.length = 0;
      return list;
    }),
    instruction(
      "COVER",
      [INTEGER],
      [],
      (_, integers) => {
        if (isRude) integers.push(99);
        if (isRude) integers.drop(1);
        return false;
      },
      [INTEGER],
    ),
    // They hide that they use the context.
    instruction(
      "WRAPPED",
      [INTEGER],
      [INTEGER],
      wrapped((n, context) => context.allocate(Math.abs(n)) ?? n),
    ),
    // They call their own machine.
    instruction("OWN*DEFINE", [INTEGER], [], (n) => own.define("A", "INTEGER", n) ?? true),
    ...[INTEGER, INTVECTOR].flatMap((stack) => {
      const { name } = stack;
      const value = stack === INTEGER ? 5 : [5];
      const reaches = isRude ? [] : [stack];
      const push = (reached) =>
        (isRude ? own.push(name, value) : reached.push(stack.fromValue(value))) ?? true;
      const size = (reached) => (isRude ? own.size(name) : reached.size);
      return [
        instruction(`OWN*PUSH${name}`, [], [], push, reaches),
        instruction(`OWN*SIZE${name}`, [], [INTEGER], size, reaches),
      ];
    }),
  ];
  const plugins = [vectors, definePlugin({ name: "manners", instructions })];

  return (options = {}) => {
    kept = {};
    own = createMachine({ ...options, plugins });
    return own;
  };
}
