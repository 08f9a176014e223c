// Compares a type of a release with today's. The compiler's own test of assignability will not do: it
// lets an optional member vanish and a method take less, and cannot relate two copies of a generic.
// A type that users are `given` may gain members and lose cases. One that they pass in may gain
// cases and optional members.
import ts from "typescript";

const { TypeFlags, SymbolFlags, ModifierFlags } = ts;
const isOptional = ({ flags }) => Boolean(flags & SymbolFlags.Optional);
const isPublic = ({ name, valueDeclaration: node }) =>
  !name.startsWith("#") &&
  !(node && ts.getCombinedModifierFlags(node) & ModifierFlags.NonPublicAccessibilityModifier);
const casesOf = (type) => (type.isUnion() ? type.types : [type]);
const fewest = (lists, otherwise) => lists.toSorted((a, b) => a.length - b.length)[0] ?? otherwise;

/** Gives a function that lists what would no longer compile. */
export function typeComparer(program) {
  const checker = program.getTypeChecker();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const textOf = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const argumentsOf = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
  const isOurs = (type) =>
    type.flags & (TypeFlags.Object | TypeFlags.Intersection) &&
    !checker.isTupleType(type) &&
    !(
      isNamed(type) &&
      program.isSourceFileDefaultLibrary(type.symbol.declarations[0].getSourceFile())
    );
  const isNamed = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference || type.isClassOrInterface();
  const results = { true: new Map(), false: new Map() };

  /** Types refer to themselves, so each pair is looked at once. */
  function once(before, now, given, work) {
    const known = results[given].get(before) ?? new Map();
    results[given].set(before, known);
    if (!known.has(now)) known.set(now, []).set(now, work());
    return known.get(now);
  }

  function compare(path, before, now, given) {
    const changed = () => [`${path} was ${textOf(before)}, and is ${textOf(now)}`];
    if (before === now || (given ? before : now).flags & TypeFlags.Unknown) return [];
    if (before.isUnion() || now.isUnion()) {
      const [narrow, wide] = (given ? [now, before] : [before, now]).map(casesOf);
      const match = (a, b) => (given ? compare(path, b, a, given) : compare(path, a, b, given));
      const alike = (a) => wide.filter((b) => textOf(a) === textOf(b));
      return narrow.flatMap((a) =>
        fewest((alike(a).length ? alike(a) : wide).map((b) => match(a, b))),
      );
    }
    // A plugin may gain stacks and limits, and lose none.
    const isPlugin = before.symbol?.name === "Plugin";
    const ofArguments = () =>
      argumentsOf(before).flatMap((each, index) =>
        compare(path, each, argumentsOf(now)[index] ?? each, given && !isPlugin),
      );
    if (
      before.isIntersection() &&
      now.isIntersection() &&
      before.types.length === now.types.length
    ) {
      return before.types.flatMap((part, index) => compare(path, part, now.types[index], given));
    }
    if (isOurs(before) && isOurs(now)) {
      const keys = [before, now].map((type) => (isNamed(type) ? type.symbol : type));
      return [
        ...ofArguments(),
        ...once(...keys, given, () => compareObjects(path, before, now, given)),
      ];
    }
    if (before.target && before.target === now.target && argumentsOf(before).length)
      return ofArguments();
    const fits = given
      ? checker.isTypeAssignableTo(now, before)
      : checker.isTypeAssignableTo(before, now);
    return fits || textOf(before) === textOf(now) ? [] : changed();
  }

  function compareObjects(path, before, now, given) {
    const [old, members] = [before, now].map(
      (type) =>
        new Map(
          type
            .getProperties()
            .filter(isPublic)
            .map((each) => [each.name.replace(/@\d+$/, ""), each]),
        ),
    );
    const breaks = [...old].flatMap(([name, member]) => {
      if (!members.has(name)) return `${path}.${name} is gone`;
      return compare(`${path}.${name}`, typeOf(member), typeOf(members.get(name)), given);
    });
    for (const [name, member] of members) {
      if (!given && !old.has(name) && !isOptional(member))
        breaks.push(`${path}.${name} is required`);
    }
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const [calls, overloads] = [before, now].map((type) =>
        checker.getSignaturesOfType(type, kind),
      );
      for (const call of calls.filter(({ declaration }) =>
        isPublic({ name: "", valueDeclaration: declaration }),
      )) {
        const attempts = overloads.map((each) => compareCalls(`${path}()`, call, each, given));
        breaks.push(...fewest(attempts, [`${path}() is gone`]));
      }
    }
    return breaks;
  }

  function compareCalls(path, before, now, given) {
    const bounds = (call) =>
      (call.typeParameters ?? []).map((each) => each.getConstraint() ?? checker.getUnknownType());
    const inputs = (call) => call.parameters.map(typeOf);
    const ofEach = (list) =>
      list(before).flatMap((each, index) =>
        list(now)[index] ? compare(path, each, list(now)[index], !given) : `${path} takes less`,
      );
    return [
      ...(given && now.minArgumentCount > before.minArgumentCount ? [`${path} needs more`] : []),
      ...ofEach(bounds),
      ...ofEach(inputs),
      ...compare(path, before.getReturnType(), now.getReturnType(), given),
    ];
  }

  return compare;
}
