// Made-up tables, written by a model from textbook laws. Each has the range of each input, and the law.
import { createRandom } from "../../../packages/core/dist/index.js";

const { abs, acos, atan, cos, exp, hypot, log, round, sin, sqrt, tanh, PI } = Math;
const bell = (x, centre, width) => exp(-0.5 * ((x - centre) / width) ** 2);
const usual = (count) => Array.from({ length: count }, () => [1, 5]);
const LABELS = ["a", "b", "c", "d", "e", "f", "g", "h"];
const FACTORS = { a: 1, b: 1.35, c: 1.6, d: 1.9, e: 2.05, f: 2.4, g: 2.55, h: 2.9 };

/** To a float's precision, on 60 rows unless `rows` says otherwise. */
// biome-ignore format: a law a line
export const EXACT_LAWS = {
  annuity: { ranges: [[1, 9], [0.01, 0.2], [2, 30]], law: (p, r, n) => (p * ((1 + r) ** n - 1)) / r },
  compound: { ranges: [[1, 9], [0.01, 0.2], [2, 30]], law: (p, r, n) => p * (1 + r) ** n },
  "van-der-waals": { ranges: usual(2), law: (t, v) => (8.3 * t) / (v - 0.4) - 3.6 / v ** 2 },
  arrhenius: { ranges: [[250, 400]], law: (t) => 3e9 * exp(-6200 / t) },
  logistic: { ranges: [[0, 20]], law: (t) => 90 / (1 + 40 * exp(-0.45 * t)) },
  heron: { ranges: [[3, 5], [3, 5], [3, 5]], law: (a, b, c) => sqrt(4 * a * a * b * b - (a * a + b * b - c * c) ** 2) / 4 },
  "cosine-rule": { ranges: [[3, 5], [3, 5], [3, 5]], law: (a, b, c) => acos((a * a + b * b - c * c) / (2 * a * b)) },
  impedance: { ranges: usual(4), law: (r, w, l, c) => hypot(r, w * l - 1 / (w * c)) },
  "log-mean": { ranges: [[6, 9], [1, 5]], law: (a, b) => (a - b) / log(a / b) },
  "water-waves": { ranges: [[0.2, 2], [0.2, 2]], law: (k, h) => sqrt(9.81 * k * tanh(k * h)) },
  projectile: { ranges: [[1, 9], [0.2, 1.2], [5, 9]], law: (x, a, v) => x * Math.tan(a) - (4.9 * x * x) / (v * cos(a)) ** 2 },
  "lennard-jones": { ranges: [[1, 5], [0.8, 1], [0.9, 2]], law: (e, s, r) => 4 * e * ((s / r) ** 12 - (s / r) ** 6) },
  rocket: { ranges: [[1, 5], [6, 9], [1, 5], [1, 5]], law: (u, m, n, t) => u * log(m / n) - 9.81 * t },
  phase: { ranges: usual(3), law: (w, l, r) => atan((w * l) / r) },
  "wind-chill": { ranges: [[-20, 5], [5, 60]], law: (t, v) => 13.12 + 0.6215 * t + (0.3965 * t - 11.37) * v ** 0.16 },
  predation: { ranges: usual(2), law: (x, y) => x * (4 - x) - (x * y) / (1 + x) },
  glider: { ranges: usual(2), law: (v, a) => v - cos(a) / v },
  "exit-speed": { ranges: usual(4), law: (p, d, a, b) => sqrt((2 * p) / (d * (1 + (a / b) ** 2))) },
  "fermi-gas": { ranges: usual(3), law: (n, e, t) => n / (exp(e / t) + 1) },
  discharge: { ranges: usual(4), law: (v, t, r, c) => v * (1 - exp(-t / (r * c))) },
  "body-mass": { ranges: [[50, 99], [1.5, 2], [18, 80], [1, 9]], rows: 5, law: (m, h, _age, _ward) => m / h ** 2 },
  interest: { ranges: [[100, 900], [1, 9], [9, 90], [1, 9], [1, 9]], rows: 6, law: (p, r, d, _a, _b) => (p * r * d) / 36000 },
  "unit-cost": { ranges: [[10, 90], [1, 9], [9, 90], [1, 9], [1, 9], [1, 9]], rows: 5, law: (p, _a, n, _b, _c, _d) => (1.2 * p) / n },
  decibels: { ranges: usual(3), law: (p, r, a) => log((2.7 * p * a) / (r * r)) },
  banking: { ranges: usual(3), law: (v, r, g) => atan((0.37 * v * v * sqrt(g)) / r) },
  "grazing-angle": { ranges: usual(3), law: (a, b, c) => Math.asin(a / (hypot(a, b) * sqrt(c))) },
  screening: { ranges: usual(3), law: (a, b, r) => (a * b) / (r + 0.37) ** 2 },
  "shifted-power": { ranges: usual(3), law: (a, b, r) => a * (b + 1.7) ** 1.3 + r },
  "pipe-loss": { ranges: usual(5), law: (m, l, v, d, r) => (150 * m * l * v) / d ** 2 + (1.75 * r * l * v * v) / d },
  "ladder-torque": { ranges: usual(5), law: (m, l, a, f, h) => 4.9 * m * l * cos(a) - f * h * l * sin(a) },
  tariff: { ranges: [LABELS.slice(0, 4), [1, 9]], law: (label, x) => FACTORS[label] * x ** 1.5 + 3 },
};

/** With Gaussian noise of the size `noise`, or of that share of the value if `isRelative`. */
// biome-ignore format: a law a line
export const MEASURED_LAWS = {
  cooling: { ranges: [[0, 60]], noise: 0.3, law: (t) => 21 + 68 * exp(-0.045 * t) },
  enzyme: { ranges: [[0.1, 30]], noise: 0.1, law: (s) => (12 * s) / (3.5 + s) },
  growth: { ranges: [[0, 20]], noise: 1, law: (t) => 90 / (1 + 40 * exp(-0.45 * t)) },
  "two-decays": { ranges: [[0, 20]], rows: 120, noise: 0.05, law: (t) => 30 * exp(-1.4 * t) + 9 * exp(-0.12 * t) },
  ringing: { ranges: [[0, 4]], rows: 150, noise: 0.04, law: (t) => 5.2 * exp(-0.8 * t) * sin(13 * t + 1.1) },
  "ringing-on-a-level": { ranges: [[0, 30]], rows: 160, noise: 0.1, law: (t) => 12 + 7 * exp(-0.09 * t) * cos(2.2 * t) },
  "wave-packet": { ranges: [[0, 10]], rows: 200, noise: 0.03, law: (t) => 2 * bell(t, 4.5, 1.3) * cos(7.3 * t + 0.4) },
  "growing-wave": { ranges: [[1, 20]], rows: 120, noise: 0.1, law: (t) => 0.7 * t * sin(1.9 * t + 2) },
  tides: { ranges: [[0, 100]], rows: 200, noise: 0.05, law: (t) => 3 + 1.4 * sin(0.506 * t + 1) + 0.6 * sin(0.26 * t + 2.5) },
  "three-periods": { ranges: [[0, 50]], rows: 200, noise: 0.1, law: (t) => 3 * sin(0.7 * t + 0.4) + 2 * sin(2.3 * t + 1) + 1.2 * sin(5.1 * t + 2) },
  seasons: { ranges: [[0, 120]], rows: 121, noise: 0.3, law: (m) => 315 + 0.12 * m + 3 * sin((PI * m) / 6 + 0.7) },
  "fast-wave": { ranges: [[0, 100]], rows: 1000, noise: 0.1, law: (t) => 2.5 * sin(9.4 * t + 0.5) },
  "peak-on-a-slope": { ranges: [[400, 700]], rows: 150, noise: 0.5, law: (x) => 80 - 0.06 * x + 25 * bell(x, 589, 5) },
  "peak-on-a-decay": { ranges: [[0, 50]], rows: 160, noise: 1.5, law: (x) => 200 * exp(-0.06 * x) + 35 * bell(x, 31, 0.8) },
  "two-peaks": { ranges: [[0, 100]], rows: 200, noise: 0.3, law: (x) => 4 + 20 * bell(x, 28, 3) + 11 * bell(x, 64, 5) },
  absorption: { ranges: [[10, 20]], rows: 150, noise: 0.01, law: (x) => 1.2 - 0.02 / ((x - 13.7) ** 2 + 0.04) },
  inhibition: { ranges: [[0.1, 30]], rows: 80, noise: 0.02, law: (s) => (9 * s) / (2 + s + 0.15 * s * s) },
  "quadratic-ratio": { ranges: [[0, 8]], rows: 100, noise: 0.005, law: (x) => (2 - 1.3 * x + 0.8 * x * x) / (1 + 0.4 * x + 0.25 * x * x) },
  resonance: { ranges: [[0.5, 6]], rows: 100, noise: 0.01, law: (w) => 12 / sqrt((9 - w * w) ** 2 + 0.8 * w * w) },
  "low-pass": { ranges: [[1, 400]], noise: 0.01, law: (f) => 5 / sqrt(1 + (f / 60) ** 2) },
  quadrature: { ranges: usual(2), rows: 80, noise: 0.03, law: (a, b) => sqrt(2.2 * a * a + 0.6 * b * b + 5) },
  parallel: { ranges: usual(3), rows: 100, noise: 0.005, law: (a, b, c) => (3 * a) / (1 + 0.7 * b + 1.8 * c) },
  competition: { ranges: [[0.5, 20], [0, 8]], rows: 100, noise: 0.03, law: (s, i) => (10 * s) / (s + 2.5 + 1.6 * i) },
  "reaction-rate": { ranges: [[250, 900]], noise: 0.05, isRelative: true, law: (t) => 3e9 * exp(-12000 / t) },
  diode: { ranges: [[0.1, 0.8]], noise: 0.1, isRelative: true, law: (v) => 2e-12 * exp(31 * v) },
  "steep-power": { ranges: [[1, 200]], noise: 0.2, isRelative: true, law: (x) => 40 * x ** -4.4 },
  "decay-to-a-floor": { ranges: [[0, 40]], rows: 80, noise: 0.05, isRelative: true, law: (t) => 5e6 * exp(-0.6 * t) + 0.8 },
  "thermal-emission": { ranges: [[800, 2500], [1, 5]], rows: 80, noise: 0.03, isRelative: true, law: (t, a) => 120 * a * t * t * exp(-52000 / t) },
  "factor-by-label": { ranges: [LABELS, [0.3, 3]], rows: 400, noise: 0.15, isRelative: true, law: (label, x) => 2500 * FACTORS[label] * x ** 1.8 },
  "offset-by-label": { ranges: [LABELS, [0, 10]], rows: 240, noise: 0.6, law: (label, x) => 4 * FACTORS[label] + 30 * exp(-0.3 * x) },
};

function gaussian(random) {
  return sqrt(-2 * log(1 - random.float())) * cos(2 * PI * random.float());
}

/** Rows of a law with its noise, and the same without. A single input is evenly spaced. */
export function tableOf(name, { ranges, law, rows = 60, noise = 0, isRelative = false }) {
  const random = createRandom(name);
  const clean = Array.from({ length: rows }, (_, row) => {
    const inputs = ranges.map((range) => {
      if (typeof range[0] === "string") return range[random.below(range.length)];
      const share = ranges.length === 1 ? row / (rows - 1) : random.float();
      return round(1e4 * (range[0] + share * (range[1] - range[0]))) / 1e4;
    });
    return { inputs, outputs: [law(...inputs)] };
  });
  const measured = (value) =>
    Number((value + noise * (isRelative ? abs(value) : 1) * gaussian(random)).toPrecision(5));
  const dataset = {
    inputs: ranges.map(([first], at) => ({
      name: "xzuvws"[at],
      stack: typeof first === "string" ? "STRING" : "FLOAT",
    })),
    outputs: [{ name: "y", stack: "FLOAT" }],
    rows: noise ? clean.map((row) => ({ ...row, outputs: row.outputs.map(measured) })) : clean,
  };
  return { name, dataset, clean };
}

/** With Gaussian noise of 1% of the output's RMS. */
export function withNoise(dataset) {
  const { rows } = dataset;
  const random = createRandom("noise");
  const rms = Math.sqrt(rows.reduce((sum, { outputs }) => sum + outputs[0] ** 2, 0) / rows.length);
  const noisy = ({ inputs, outputs }) => ({
    inputs,
    outputs: [outputs[0] + 0.01 * rms * gaussian(random)],
  });
  return { ...dataset, rows: rows.map(noisy) };
}
