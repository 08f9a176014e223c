import { call, compile, literal, variable } from "@pushvm/expression";
import { language, modelOf, op } from "./support.ts";

export function modelOfOperation(operation) {
  const inputs = operation.takes.map((stack, at) => ({ name: `a${at}`, stack, binding: `A${at}` }));
  const args = inputs.map(({ stack, binding }) => variable(stack, binding));
  return { ...modelOf(compile(call(operation, ...args), language), [operation.gives]), inputs };
}

export const HEADINGS = [
  ...["class", "my list", "__proto__", 'say "hi"', "it's", "a\nb", "a\u2028b", "*/ x /*", "`"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
  ...["${x}", "", "1st", "größe", "名前", "Math", "undefined", "upper", "finite", "each", "\\"],
  ...["constructor", "@ts-expect-error", "arguments", "$0", "$&"],
];

export function hostileModel(heading) {
  const joined = op("STRING.CONCAT", variable("STRING", "A"), literal("STRING", heading));
  const outputs = [op("STRING.UPPERCASE", variable("STRING", "A")), joined];
  return {
    program: compile(outputs, language),
    inputs: [{ name: heading, stack: "STRING", binding: "A" }],
    outputs: [`${heading}2`, heading].map((name) => ({ name, stack: "STRING" })),
  };
}
