"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const choices = { fund: document.getElementById("fund"), amount: document.getElementById("amount") };

function choice() {
  return "#" + new URLSearchParams({ fund: choices.fund.value, amount: choices.amount.value });
}

function showCard(element, card) {
  const [headline, equivalent] = card.amounts[choices.amount.value];
  const texts = { ...card, headline, equivalent };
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

function show() {
  const fund = data[choices.fund.value];
  const chosen = document.getElementById("chosen");
  chosen.textContent = chosen.dataset.pattern.replace(/\{(\w+)\}/g, (_, name) => choices[name].selectedOptions[0].text);
  for (const element of document.querySelectorAll("[data-fact]")) {
    element.textContent = fund.facts[element.dataset.fact];
  }
  for (const element of document.querySelectorAll("[data-kpi]")) {
    showCard(element, fund.cards[element.dataset.kpi]);
  }
  for (const link of document.querySelectorAll("a[hreflang]")) {
    link.hash = choice();
  }
}

// The choice lives in the address, so that it can be shared and survives a change of language.
function showAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const [name, select] of Object.entries(choices)) {
    if ([...select.options].some((option) => option.value === wanted.get(name))) {
      select.value = wanted.get(name);
    }
  }
  show();
}

for (const select of Object.values(choices)) {
  select.addEventListener("change", () => {
    show();
    history.replaceState(null, "", choice());
  });
}
window.addEventListener("hashchange", showAddress);
showAddress();
document.getElementById("calculator").hidden = false;
