// Model-written sheets in the form of tuning.js. The search was not tuned on these.
import {
  alike,
  decimal,
  first,
  halves,
  label,
  money,
  name,
  oneOf,
  phrase,
  whole,
} from "./columns.js";
import { all, band, byWord, cents, fixed, sum, winner, yes } from "./rules.js";

const { min, max } = Math;

// biome-ignore format: a sheet reads best on a line or two
const small = [
  ["bands-wind", 8, { knots: first([2, 10, 11, 21, 22, 33, 34, 50], whole(0, 60)) }, (r) => band(r.knots, "Light", 11, "Fresh", 22, "Strong", 34, "Gale")],
  ["bands-postage", 8, { grams: first([20, 100, 120, 250, 300, 500, 640, 750], whole(10, 750, 10)) }, (r) => cents(r.grams <= 100 ? 1.55 : r.grams <= 250 ? 2.1 : r.grams <= 500 ? 2.5 : 2.7)],
  ["bands-unit-price", 7, { units: first([5, 24, 25, 99, 100, 350, 60], whole(1, 400)) }, (r) => cents(r.units * band(r.units, 3.2, 25, 2.85, 100, 2.4))],
  ["bands-nps", 7, { customer: name, score: first([10, 9, 8, 7, 6, 2, 4], whole(0, 10)) }, (r) => band(r.score, "Detractor", 7, "Passive", 9, "Promoter")],
  ["bands-margin", 10, { revenue: first([1000, 2000, 500, 4000, 800, 2500, 1200, 3000, 600, 900], whole(400, 5000, 100)), profit: first([200, 380, 250, 300, 90, 1100, 240, 590, 300, 20], whole(10, 1200, 10)) }, (r) => (r.profit / r.revenue >= 0.2 ? "Good" : "Thin")],
  ["caps-social-security", 6, { wages: first([52000, 190000, 87300, 171000, 140250, 33800], whole(20000, 220000, 50)) }, (r) => cents(0.062 * min(r.wages, 168600))],
  ["caps-phone", 7, { minutes: first([120, 480, 510, 730, 300, 905, 655], whole(20, 1000)) }, (r) => cents(19.99 + 0.08 * max(r.minutes - 500, 0))],
  ["caps-tip-out", 6, { tips: first([40.5, 310.75, 12.25, 180.5, 96.25, 8.75], money(5, 400)) }, (r) => cents(max(5, 0.15 * r.tips))],
  ["caps-carry-over", 6, { allowed: first([25, 28, 20, 30, 25, 22], whole(20, 30)), taken: first([22, 14, 19, 18, 21, 20], whole(8, 20)) }, (r) => min(5, r.allowed - r.taken)],
  ["caps-royalty", 7, { copies: first([1200, 4800, 5600, 9100, 2950, 14000, 7300], whole(100, 15000, 50)), price: money(6, 30) }, (r) => cents(r.price * (0.1 * r.copies + 0.025 * max(r.copies - 5000, 0)))],
  ["rates-vehicle", 6, { vehicle: label("car", "bike", "van"), miles: whole(4, 300) }, (r) => cents(r.miles * { car: 0.45, bike: 0.2, van: 0.62 }[r.vehicle])],
  ["rates-card", 8, { card: label("visa", "amex", "debit"), amount: money(5, 600) }, (r) => cents(0.2 + r.amount * { visa: 0.014, amex: 0.029, debit: 0.005 }[r.card])],
  ["rates-surcharge", 7, { service: label("standard", "next day", "same day"), basket: money(10, 200) }, (r) => cents(r.basket + { standard: 3.5, "next day": 7, "same day": 15 }[r.service])],
  ["conditions-loan", 10, { income: first([45000, 30000, 29000, 80000, 52000, 18000, 61000, 33000, 25000, 70000], whole(15000, 90000, 1000)), defaults: first([0, 0, 0, 1, 0, 2, 3, 0, 0, 0], oneOf("0", "0", "1", "2")) }, (r) => yes(r.income >= 30000 && r.defaults === 0)],
  ["conditions-free-post", 10, { member: first(["no", "yes", "no", "no", "yes", "no", "no", "yes", "no", "no"], oneOf("yes", "no")), basket: first([20.5, 12.25, 75.5, 74.25, 90.75, 130.5, 45.25, 33.5, 8.75, 82.25], money(5, 150)) }, (r) => cents(r.member === "yes" || r.basket >= 75 ? 0 : 5.95)],
  ["keywords-titles", 9, { title: first(["Senior Engineer", "Sales Manager", "Office Clerk", "Test Engineer", "Manager of Stores", "Night Porter", "Engineer II", "Regional Manager", "Driver"], phrase("Engineer", "Manager", "Cook")) }, (r) => byWord(r.title, { engineer: "Technical", manager: "Management" }, "Staff")],
  ["keywords-spend", 10, { memo: phrase("AMAZON", "RYANAIR", "SPOTIFY", "J SMITH", "HMRC") }, (r) => byWord(r.memo, { amazon: "Shopping", ryanair: "Travel", spotify: "Media" }, "Unsorted")],
  ["across-fastest", 4, { name, ...alike("lap1 lap2 lap3 lap4 lap5", decimal(58, 75, 2)) }, ({ name, ...r }) => cents(min(...all(r)))],
  ["across-late-days", 7, alike("mon tue wed thu fri", whole(0, 30)), (r) => all(r).filter((minutes) => minutes > 10).length],
  ["across-top-channel", 5, { week: whole(1, 52), ...alike("Web Shop Phone", whole(100, 999)) }, ({ week, ...r }) => winner(r, max)],
  ["across-weekly-overtime", 7, alike("mon tue wed thu fri", halves(6, 11)), (r) => fixed(max(0, sum(all(r)) - 40), 1)],
];

// biome-ignore format: a sheet reads best on a line or two
const mistyped = [
  ["typo-discount", 7, { list: money(20, 400) }, (r) => cents(0.85 * r.list)],
  ["typo-initials", 7, { first: name, last: label("Stone", "Patel", "Okafor", "Berg", "Silva", "Novak", "Haddad") }, (r) => `${r.last} ${r.first[0]}.`],
];

// biome-ignore format: a sheet reads best on a line or two
const long = [
  ["long-storage", { pallets: whole(1, 60), days: whole(1, 45) }, (r) => cents(max(25, 0.4 * r.pallets * r.days))],
  ["long-rebate", { spend: money(500, 60000), region: label("EU", "UK", "US") }, (r) => cents(r.spend * (r.region === "US" ? 0.01 : band(r.spend, 0, 10000, 0.02, 30000, 0.035)))],
  ["long-copay", { bill: money(20, 9000), paid: whole(0, 500, 25) }, (r) => cents(min(1500, r.paid + 0.2 * r.bill))],
  ["long-priority", { value: whole(100, 20000, 100), age: whole(0, 30), tier: label("gold", "basic") }, (r) => (r.tier === "gold" && r.age > 5 ? "P1" : r.value >= 10000 ? "P2" : "P3")],
];

// biome-ignore format: a sheet reads best on a line or two
const wide = [
  ["wide-headroom", (r) => cents(max(0, r.limit - r.actual - r.q1))],
  ["wide-per-day", (r) => fixed(r.kind === "Swing" ? r.volume / r.days : r.volume, 2)],
  ["wide-lower-price", (r) => cents(r.volume * min(r.price, r.index))],
  ["wide-quarter-mean", (r) => cents((r.q1 + r.q2 + r.q3 + r.q4) / 4)],
  ["wide-unplanned", (r) => yes(r.plan === 0 && r.actual > 0)],
];

export const HELD_OUT = { small, mistyped, long, wide };
