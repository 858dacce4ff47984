"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const [fundField, amountField] = ["fund", "amount"].map((id) => document.getElementById(id));
const FIRST_FUND = fundField.value, FIRST_AMOUNT = 10000, LEAST = 1, MOST = 1e9;
// "1,341 kg" reads better than "1.34 t", and "45 days" than "1.5 months".
const SMALLEST_COUNT = 2;

const fill = (pattern, text) => pattern.replace("{}", () => text);

function written(value, most, least = 0) {
  const digits = value.toLocaleString("en", { minimumFractionDigits: least, maximumFractionDigits: most });
  return digits.replace(/[,.]/g, (mark) => (mark === "," ? data.marks.group : data.marks.decimal));
}

// Three significant digits, and every digit before the decimal mark.
const number = (value) => written(value, value ? Math.min(Math.max(2 - Math.floor(Math.log10(value)), 0), 6) : 0);

function euros(value, decimals = Math.abs(value) >= 100 ? 0 : 2) {
  return (value <= -0.005 ? "−" : "") + fill(data.euros, written(Math.abs(value), decimals, decimals));
}

// A group mark must be followed by three digits and a decimal mark by one or two, so that no amount is read as another.
function readAmount(text) {
  const bare = text.replace(/€|eur(os?)?/gi, "").trim();
  if (!bare) return { problem: "empty" };
  const [whole, cents = "0", ...more] = bare.replace(/^[-−+]\s*/, "").split(data.marks.decimal);
  const grouped = whole.replaceAll(data.marks.group, " ").replace(/[\s']/g, " ");
  if (more.length || !/^(\d+|[1-9]\d{0,2}( \d{3})+)$/.test(grouped) || !/^\d{0,2}$/.test(cents)) return { problem: "unreadable" };
  const amount = Number(grouped.replaceAll(" ", "") + "." + cents);
  if (/^[-−]/.test(bare) || amount < LEAST) return { problem: "too_small" };
  return amount > MOST ? { problem: "too_large" } : { amount };
}

function scaled(perEuro, amount) {
  const impact = perEuro.impact * amount, size = Math.abs(impact);
  if (perEuro.parts) {
    const equivalent = perEuro.pattern.replace(/\{(\w+)\}/g, (_, name) => euros(perEuro.parts[name] * amount));
    return { headline: euros(impact), equivalent: impact > 0 ? equivalent : "" };
  }
  const [unit, each] = perEuro.units.find((pair) => size >= SMALLEST_COUNT * pair[1]) ?? perEuro.units.at(-1);
  const headline = number(size / each) + "\u00a0" + unit;
  const counts = perEuro.equivalents.map(([count, ...words]) => [Math.abs(count * amount), ...words]);
  if (!impact || !counts.length) return { headline, equivalent: "" };
  const [exact, one, many] = counts.findLast(([count]) => count >= SMALLEST_COUNT) ?? counts[0];
  if (exact < 1) return { headline, equivalent: fill(one, fill(data.less_than, "1")) };
  const count = written(exact, exact >= 10 ? 0 : 1);
  return { headline, equivalent: fill(count === "1" ? one : many, count) };
}

function showCard(element, card, amount) {
  const texts = { ...card, ...(card.per_euro && scaled(card.per_euro, amount)) };
  for (const name of ["headline", "equivalent", "badge", "caption", "difference", "sentence", "coverage", "warning"]) {
    element.querySelector("." + name).textContent = texts[name];
  }
  element.dataset.standing = card.standing;
  element.querySelector(".badge").className = "badge " + card.standing;
  card.bars.forEach(([text, width], index) => {
    element.querySelectorAll(".value")[index].textContent = text;
    element.querySelectorAll(".bar i")[index].style.width = width + "%";
  });
}

// Gives the choice as a part of an address, where an amount has a decimal point and no other mark in any language.
function show() {
  const fund = data.funds[fundField.value], { amount, problem } = readAmount(amountField.value);
  const message = data.problems[fund ? problem : "no_fund"] ?? "";
  const limits = { least: euros(LEAST, 0), most: euros(MOST), example: written(FIRST_AMOUNT, 0) };
  document.getElementById("problem").textContent = message.replace(/\{(\w+)\}/g, (_, name) => limits[name]);
  amountField.setAttribute("aria-invalid", Boolean(problem));
  document.getElementById("results").hidden = Boolean(message);
  document.querySelector(".facts").hidden = !fund;
  for (const element of fund ? document.querySelectorAll("[data-fact]") : []) {
    element.textContent = fund.facts[element.dataset.fact];
  }
  if (!message) {
    const chosen = document.getElementById("chosen");
    const names = { fund: fundField.selectedOptions[0].text, amount: euros(amount, amount % 1 ? 2 : 0) };
    chosen.textContent = chosen.dataset.pattern.replace(/\{(\w+)\}/g, (_, name) => names[name]);
    for (const element of document.querySelectorAll("[data-kpi]")) {
      showCard(element, fund.cards[element.dataset.kpi], amount);
    }
  }
  const choice = "#" + new URLSearchParams({ fund: fundField.value, amount: amount ?? "" });
  for (const link of document.querySelectorAll("a[hreflang]")) {
    link.hash = choice;
  }
  return choice;
}

// The choice lives in the address, so that it can be shared and survives a change of language.
function showAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1)), amount = wanted.get("amount") ?? String(FIRST_AMOUNT);
  fundField.value = wanted.get("fund") ?? FIRST_FUND;  // one that is not in the list leaves it blank
  amountField.value = /^-?\d{1,15}(\.\d\d?)?$/.test(amount) ? written(Number(amount), 2) : amount;
  show();
}

for (const field of [fundField, amountField]) {
  field.addEventListener("input", () => history.replaceState(null, "", show()));
}
window.addEventListener("hashchange", showAddress);
showAddress();
document.getElementById("calculator").hidden = false;
