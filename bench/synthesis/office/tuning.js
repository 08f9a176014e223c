// Model-written sheets on which the search was tuned. Each has a name, how many answers are typed if
// they are few, its columns and its rule.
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

const { min, max, abs, ceil } = Math;

// biome-ignore format: a sheet reads best on a line or two
const small = [
  ["bands-grades", 10, { student: name, score: first([95, 90, 89, 80, 79, 70, 69, 60, 59, 41], whole(35, 100)) }, (r) => band(r.score, "F", 60, "D", 70, "C", 80, "B", 90, "A")],
  ["bands-degree-class", 9, { mark: first([74, 81, 62, 68, 52, 57, 43, 48, 36], whole(25, 90)) }, (r) => band(r.mark, "Fail", 40, "Third", 50, "2:2", 60, "2:1", 70, "First")],
  ["bands-shipping", 8, { kg: first([0.4, "1.0", 1.1, "5.0", 5.2, "20.0", 20.5, 31.7], decimal(0.1, 35, 1)) }, (r) => cents(r.kg <= 1 ? 4.5 : r.kg <= 5 ? 7.9 : r.kg <= 20 ? 14.5 : 29)],
  ["bands-age-group", 8, { age: first([4, 12, 13, 17, 18, 64, 65, 80], whole(1, 90)) }, (r) => band(r.age, "Child", 13, "Teen", 18, "Adult", 65, "Senior")],
  ["bands-bmi", 8, { bmi: first([17.2, 18.4, 18.5, 24.9, "25.0", 29.8, "30.0", 36.1], decimal(15, 40, 1)) }, (r) => band(r.bmi, "Under", 18.5, "Normal", 25, "Over", 30, "Obese")],
  ["bands-volume-discount", 8, { qty: first([3, 9, 10, 45, 50, 95, 100, 180], whole(1, 200)), price: money(2, 60) }, (r) => cents(r.qty * r.price * band(r.qty, 1, 10, 0.95, 50, 0.9, 100, 0.85))],
  ["bands-commission-rate", 7, { sales: first([4200, 9600, 10400, 23900, 26100, 41000, 17350], whole(1000, 50000, 50)) }, (r) => cents(r.sales * band(r.sales, 0.02, 10000, 0.04, 25000, 0.07))],
  ["bands-holiday", 7, { years: first([0, 1, 2, 4, 5, 9, 10], whole(0, 25)) }, (r) => band(r.years, 20, 2, 23, 5, 25, 10, 30)],
  ["bands-free-delivery", 6, { basket: first([12.99, 48.75, "50.00", 83.25, 31.45, 64.15], money(5, 120)) }, (r) => cents(r.basket + (r.basket >= 50 ? 0 : 4.95))],
  ["bands-customer-tier", 7, { customer: name, spend: first([320, 940, 1050, 4800, 5200, 12800, 2600], whole(50, 15000, 10)) }, (r) => band(r.spend, "Bronze", 1000, "Silver", 5000, "Gold")],
  ["bands-stock-state", 7, { stock: first([0, 3, 9, 10, 48, 0, 120], whole(0, 40)) }, (r) => band(r.stock, "Out", 1, "Low", 10, "OK")],
  ["bands-budget", 6, { budget: first([500, 900, 1200, 300, 700, 1500], whole(200, 2000, 100)), actual: first([620, 850, 1200, 310, 340, 1720], whole(200, 2000, 10)) }, (r) => (r.actual > r.budget ? "Over" : "Within")],
  ["caps-overtime", 6, { hours: first([38, 45, 40, 52, 31, 47], whole(25, 60)), rate: money(12, 40) }, (r) => cents(r.rate * (r.hours + 0.5 * max(r.hours - 40, 0)))],
  ["caps-overtime-flat", 6, { hours: first([35, 42, 37.5, 48, 20, 44.5], halves(20, 55)) }, (r) => cents(18 * min(r.hours, 37.5) + 27 * max(r.hours - 37.5, 0))],
  ["caps-minimum-charge", 6, { km: first([1.2, 8.5, "2.0", 14.3, 5.6, 21.9], decimal(0.5, 25, 1)) }, (r) => cents(max(7, 2.5 + 1.8 * r.km))],
  ["caps-call-out", 5, { hours: first([0.5, "3.0", "1.0", 4.5, "6.0"], halves(0.5, 8)) }, (r) => cents(max(90, 65 * r.hours))],
  ["caps-card-fee", 7, { amount: first(["12.00", "250.00", "30.00", 840.5, "3000.00", "5200.00", 415.25], money(5, 4000)) }, (r) => cents(min(25, max(1, 0.015 * r.amount)))],
  ["caps-pension-match", 6, { salary: whole(24000, 90000, 500), paid: first([600, 5200, 900, 6000, 1100, 4800], whole(300, 6000, 100)) }, (r) => cents(min(r.paid, 0.05 * r.salary))],
  ["caps-electricity", 8, { kwh: first([60, 95, 150, 280, 220, 340, 510, 720], whole(20, 800)) }, (r) => cents(8 + 0.12 * min(r.kwh, 100) + 0.18 * max(min(r.kwh, 300) - 100, 0) + 0.25 * max(r.kwh - 300, 0))],
  ["caps-stamp-duty", 9, { price: first([90000, 120000, 180000, 240000, 300000, 640000, 810000, 1000000, 1300000], whole(60000, 1400000, 5000)) }, (r) => fixed(0.02 * max(r.price - 125000, 0) + 0.03 * max(r.price - 250000, 0) + 0.05 * max(r.price - 925000, 0), 0)],
  ["caps-excess", 7, { claim: first([120, 900, 240, 3100, 7400, 9900, 1750], whole(50, 9000, 10)) }, (r) => cents(min(5000, 0.8 * max(r.claim - 250, 0)))],
  ["caps-baggage", 6, { kg: first([18, 27, 23, 31, 12, 25], whole(8, 38)) }, (r) => 12 * max(r.kg - 23, 0)],
  ["caps-bonus", 6, { sales: first([52000, 31000, 78500, 44000, 66200, 90300], whole(20000, 99000, 100)), target: first([40000, 50000, 60000, 45000, 55000, 50000], whole(30000, 70000, 5000)) }, (r) => cents(0.1 * max(r.sales - r.target, 0))],
  ["caps-parking", 7, { hours: first([1, 2, 3, 5, 7, 9, 12], whole(1, 14)) }, (r) => cents(min(18, 1 + 2.5 * r.hours))],
  ["rates-zone-and-fee", 7, { zone: label("A", "B", "C"), kg: decimal(0.5, 30, 1) }, (r) => cents(4 + r.kg * { A: 1.2, B: 1.8, C: 2.5 }[r.zone])],
  ["rates-vat-class", 6, { class: label("standard", "reduced", "zero"), net: money(5, 900) }, (r) => cents(r.net * { standard: 1.2, reduced: 1.05, zero: 1 }[r.class])],
  ["rates-room", 8, { room: label("Single", "Double", "Suite", "Family"), nights: whole(1, 12) }, (r) => 25 + r.nights * { Single: 79, Double: 109, Suite: 240, Family: 135 }[r.room]],
  ["rates-currency", 6, { currency: label("USD", "GBP", "EUR"), amount: money(20, 3000) }, (r) => cents(r.amount * { USD: 0.92, GBP: 1.17, EUR: 1 }[r.currency])],
  ["rates-member", 6, { member: label("Yes", "No"), qty: whole(1, 20), price: money(3, 80) }, (r) => cents(r.qty * r.price * (r.member === "Yes" ? 0.9 : 1))],
  ["rates-plan", 9, { plan: label("Basic", "Plus", "Pro"), seats: whole(1, 60) }, (r) => ({ Basic: 10 + 4 * r.seats, Plus: 30 + 7 * r.seats, Pro: 100 + 12 * r.seats })[r.plan]],
  ["conditions-pass", 8, { exam: first([72, 50, 49, 85, 30, 64, 91, 45], whole(20, 100)), attendance: first([90, 80, 95, 79, 60, 84, 55, 82], whole(50, 100)) }, (r) => (r.exam >= 50 && r.attendance >= 80 ? "Pass" : "Fail")],
  ["conditions-audit", 9, { amount: first([12000, 300, 9800, 10500, 4500, 760, 25000, 8200, 2100], whole(100, 20000, 10)), vendor: first(["known", "new", "known", "known", "new", "known", "new", "known", "known"], label("known", "new")) }, (r) => yes(r.amount > 10000 || r.vendor === "new")],
  ["conditions-chase", 8, { status: first(["open", "paid", "open", "open", "paid", "open", "paid", "open"], label("open", "paid")), days: first([45, 60, 30, 31, 10, 12, 38, 90], whole(0, 90)) }, (r) => (r.status === "open" && r.days > 30 ? "Chase" : "Leave")],
  ["conditions-range", 8, { celsius: first([1.9, "2.0", 5.1, "8.0", 8.1, 11.4, -0.5, 6.6], decimal(-2, 12, 1)) }, (r) => (r.celsius < 2 || r.celsius > 8 ? "Alarm" : "OK")],
  ["conditions-bonus", 9, { rating: first([5, 4, 3, 4, 5, 2, 4, 5, 3], whole(1, 5)), years: first([3, 2, 6, 1, 0, 4, 8, 5, 2], whole(0, 9)), salary: whole(30000, 80000, 500) }, (r) => cents(r.rating >= 4 && r.years >= 2 ? 0.1 * r.salary : 0)],
  ["conditions-either-low", 8, { maths: first([35, 80, 40, 39, 66, 72, 20, 55], whole(15, 95)), english: first([70, 38, 40, 90, 45, 12, 30, 81], whole(15, 95)) }, (r) => yes(r.maths < 40 || r.english < 40)],
  ["keywords-bank", 12, { memo: phrase("TESCO", "UBER", "NETFLIX", "SHELL", "ACME", "BOOTS") }, (r) => byWord(r.memo, { tesco: "Groceries", uber: "Travel", netflix: "Leisure", shell: "Fuel" }, "Other")],
  ["keywords-tickets", 10, { subject: first(["Refund for order 12", "Cannot reset password", "Where is your office", "Please refund me", "Password expired again", "Great service", "Late delivery of parcel", "Question about sizes", "No delivery yet", "I want a refund now"], phrase("refund", "password", "delivery", "hello")) }, (r) => byWord(r.subject, { refund: "Billing", password: "IT", delivery: "Logistics" }, "General")],
  ["keywords-two-each", 12, { memo: phrase("Hotel", "Taxi", "Lunch", "Dinner", "Stamps", "Toner") }, (r) => byWord(r.memo, { hotel: "Travel", taxi: "Travel", lunch: "Meals", dinner: "Meals" }, "Office")],
  ["keywords-urgent", 6, { subject: first(["URGENT: server down", "Lunch on Friday", "This is urgent please", "Minutes of the meeting", "Urgent invoice", "Holiday plans"], phrase("urgent", "Urgent", "notes", "agenda")) }, (r) => byWord(r.subject, { urgent: "High" }, "Normal")],
  ["across-best", 5, { name, ...alike("try1 try2 try3 try4", decimal(4, 8, 2)) }, ({ name, ...r }) => cents(max(...all(r)))],
  ["across-cheapest", 5, alike("acme bolt corex", money(10, 90)), (r) => cents(min(...all(r)))],
  ["across-year", 4, { id: whole(100, 999), ...alike("jan feb mar apr may jun jul aug sep oct nov dec", whole(0, 900)) }, ({ id, ...r }) => sum(all(r))],
  ["across-mean", 4, { name, ...alike("t1 t2 t3 t4 t5 t6", whole(30, 100)) }, ({ name, ...r }) => fixed(sum(all(r)) / 6, 1)],
  ["across-passes", 8, alike("maths physics art music french", whole(20, 85, 5)), (r) => all(r).filter((mark) => mark >= 50).length],
  ["across-present", 6, { name, ...alike("mon tue wed thu fri", oneOf("P", "P", "A", "L")) }, (r) => all(r).filter((mark) => mark === "P").length],
  ["across-winner", 6, alike("North South East West", whole(100, 9000)), (r) => winner(r, max)],
  ["across-lowest-bidder", 6, { lot: whole(1, 99), ...alike("Acme Bolt Corex", money(100, 900)) }, ({ lot, ...r }) => winner(r, min)],
  ["across-spread", 5, alike("a b c d", decimal(10, 30, 1)), (r) => fixed(max(...all(r)) - min(...all(r)), 1)],
  ["across-drop-lowest", 6, alike("q1 q2 q3 q4", whole(2, 20)), (r) => sum(all(r)) - min(...all(r))],
  ["across-mean-passes", 14, alike("a b c", whole(35, 85, 5)), (r) => (sum(all(r)) / 3 >= 60 ? "Pass" : "Fail")],
  ["across-total-priced", 5, { price: money(2, 40), ...alike("s m l xl", whole(0, 30)) }, ({ price, ...r }) => cents(price * sum(all(r)))],
];

// biome-ignore format: a sheet reads best on a line or two
const long = [
  ["long-double-time", { hours: halves(25, 70), rate: money(12, 45) }, (r) => cents(r.rate * (r.hours + 0.5 * max(r.hours - 40, 0) + 0.5 * max(r.hours - 55, 0)))],
  ["long-weekend-pay", { hours: halves(2, 12), rate: money(12, 45), day: label("weekday", "saturday", "sunday") }, (r) => cents(r.hours * r.rate * { weekday: 1, saturday: 1.25, sunday: 2 }[r.day])],
  ["long-order-discount", { qty: whole(1, 40), price: money(5, 90) }, (r) => cents(r.qty * r.price * (r.qty * r.price >= 1000 ? 0.92 : 1))],
  ["long-courier", { zone: label("A", "B", "C"), kg: decimal(0.2, 30, 1), express: oneOf("Y", "N") }, (r) => cents(3 + r.kg * { A: 0.8, B: 1.1, C: 1.9 }[r.zone] + (r.express === "Y" ? 12 : 0))],
  ["long-capped-rates", { grade: label("junior", "senior", "lead"), sales: money(1000, 90000) }, (r) => cents(min(2500, r.sales * { junior: 0.03, senior: 0.045, lead: 0.06 }[r.grade]))],
  ["long-interest", { balance: money(100, 9000), days: whole(0, 120) }, (r) => cents((r.balance * 0.08 * max(r.days - 30, 0)) / 365)],
  ["long-risk", { age: whole(18, 80), claims: whole(0, 4), miles: whole(2000, 30000, 500) }, (r) => (r.age < 25 || r.claims >= 3 ? "High" : r.miles > 20000 ? "Medium" : "Low")],
  ["long-rental", { days: whole(1, 14), km: whole(20, 2500) }, (r) => cents(39 * r.days + 0.22 * max(r.km - 100 * r.days, 0))],
  ["long-water", { m3: whole(1, 90), meter: money(4, 15) }, (r) => cents(r.meter + 1.1 * min(r.m3, 15) + 1.75 * max(min(r.m3, 40) - 15, 0) + 2.6 * max(r.m3 - 40, 0))],
  ["long-variance", { budget: whole(1000, 9000, 100), actual: money(800, 9900) }, (r) => (abs(r.actual - r.budget) > 1500 ? "Check" : "Fine")],
  ["long-net-pay", { gross: money(600, 7000), pension: money(0, 200) }, (r) => cents(r.gross - r.pension - 0.2 * max(r.gross - 1050, 0) - 0.2 * max(r.gross - 4200, 0))],
  ["long-expenses", { meals: money(5, 80), hotel: money(50, 220), travel: money(0, 300) }, (r) => cents(min(r.meals, 45) + min(r.hotel, 150) + r.travel)],
  ["long-plain", { qty: whole(1, 50), price: money(1, 200), freight: money(0, 30) }, (r) => cents(r.qty * r.price * 1.19 + r.freight)],
  ["long-boxes", { units: whole(1, 400), per_box: oneOf("6", "12", "24") }, (r) => ceil(r.units / r.per_box)],
];

/** Each has one answer mistyped. */
// biome-ignore format: a sheet reads best on a line or two
const mistyped = [
  ["typo-total", 7, { qty: whole(2, 30), price: money(2, 90) }, (r) => cents(r.qty * r.price)],
  ["typo-fahrenheit", 6, { celsius: whole(-10, 40) }, (r) => fixed(r.celsius * 1.8 + 32, 1)],
  ["typo-email", 6, { first: name, last: label("Stone", "Patel", "Okafor", "Berg", "Silva", "Novak", "Haddad") }, (r) => `${r.first}.${r.last}@example.com`.toLowerCase()],
  ["typo-code", 7, { region: label("north", "south", "east", "west"), number: whole(100, 999) }, (r) => `${r.region.slice(0, 2).toUpperCase()}-${r.number}`],
  ["typo-capped", 9, { sales: first([9100, 52000, 14350, 23300, 61000, 30750, 47000, 5200, 36400], whole(1000, 70000, 50)) }, (r) => cents(min(1600, 0.04 * r.sales))],
  ["typo-pass", 24, { score: first([50, 49, 72, 88], whole(10, 100)) }, (r) => (r.score >= 50 ? "Pass" : "Fail")],
];

// biome-ignore format: a sheet reads best on a line or two
const wide = [
  ["wide-safe-ratio", (r) => fixed(r.plan === 0 ? 0 : r.actual / r.plan, 6)],
  ["wide-safe-change", (r) => fixed(r.plan === 0 ? 0 : (r.actual - r.plan) / r.plan, 6)],
  ["wide-excess", (r) => cents(max(r.actual - r.plan, 0))],
  ["wide-option", (r) => cents(r.volume * max(r.index - r.price, 0))],
  ["wide-price-by-kind", (r) => cents(r.volume * (r.kind === "Firm" ? r.price : r.index))],
  ["wide-layer", (r) => cents(max(0, min(r.actual, r.limit) - r.q1))],
  ["wide-both", (r) => Number(r.plan > 0 && r.actual > 0)],
  ["wide-difference", (r) => cents(abs(r.plan - r.actual))],
  ["wide-gain", (r) => (r.actual >= r.plan ? "Gain" : "Loss")],
  ["wide-net", (r) => cents(r.q1 + r.q2 + r.q3 + r.q4 + r.q5 - r.actual)],
  ["wide-active", (r) => [r.q1, r.q2, r.q3, r.q4, r.q5].filter((each) => each > 0).length],
  ["wide-greatest", (r) => cents(max(r.q1, r.q3, r.q5))],
  ["wide-capped-total", (r) => cents(min(r.q1 + r.q2 + r.q3 + r.q4 + r.q5, 2000))],
  ["wide-monthly", (r) => cents(r.kind === "Spot" ? 0 : r.volume * r.price * r.days)],
  ["wide-fallback", (r) => cents(r.actual === 0 ? r.plan : r.actual)],
  ["wide-share-capped", (r) => cents(min(r.actual * r.share, r.limit))],
  ["wide-mean-of-filled", (r) => cents((r.q1 + r.q2 + r.q3 + r.q4 + r.q5) / max(1, [r.q1, r.q2, r.q3, r.q4, r.q5].filter((each) => each > 0).length))],
  ["wide-over-by-tenth", (r) => yes(r.actual > 1.1 * r.plan)],
];

export const TUNING = { small, mistyped, long, wide };
