// Writes the generated tables in examples/. Build first.
import { writeFileSync } from "node:fs";
import { generate, problems } from "./problems.js";

const cell = (value) => (Array.isArray(value) ? `[${value.join(" ")}]` : value);

function write(name, headings, problem) {
  const { rows } = generate(problem, "example").train;
  const lines = rows.map(({ inputs, outputs }) => [...inputs, ...outputs].map(cell).join(","));
  const file = new URL(`../../examples/${name}.csv`, import.meta.url);
  writeFileSync(file, `${[headings, ...lines].join("\n")}\n`);
}

write("count-odds", "numbers,odds", { ...problems["count-odds"], sizes: [100, 0] });
write("median", "a,b,c,median", { ...problems.median, sizes: [60, 0] });
write("fahrenheit", "celsius,fahrenheit", {
  stacks: [["FLOAT"], ["FLOAT"]],
  sizes: [12, 0],
  random: (draw) => [draw.integer(-300, 1000) / 10],
  answer: (celsius) => [Number((celsius * 1.8 + 32).toFixed(2))],
});
