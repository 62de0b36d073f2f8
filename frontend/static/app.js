// The little that htmx leaves to do: charts, messages beside fields, presets and duty steps.
"use strict";

const plotlyUrl = document.currentScript.dataset.plotly;
const byId = (id) => document.getElementById(id);
let plotlyLoaded;

function loadPlotly() {
  plotlyLoaded ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: plotlyUrl });
    script.addEventListener("load", resolve);
    script.addEventListener("error", reject);
    document.head.append(script);
  });
  return plotlyLoaded;
}

async function drawCharts() {
  if (!document.querySelector(".chart")) return;
  await loadPlotly();
  for (const source of document.querySelectorAll(".chart > script")) {
    const chart = source.parentElement;
    const figure = JSON.parse(source.textContent);
    source.remove();
    Plotly.newPlot(chart, figure.data, figure.layout, { responsive: true, displayModeBar: false });
  }
}

// The fields are never replaced, so that typing is not disturbed; only their messages are.
function showMessages() {
  for (const message of document.querySelectorAll("#inputs .message")) {
    const name = message.id.replace("message-", "");
    const news = document.querySelector(`#messages [data-field="${CSS.escape(name)}"]`);
    const isError = Boolean(news && "error" in news.dataset);
    message.textContent = news?.textContent ?? "";
    message.classList.toggle("error", isError);
    byId(`field-${name}`)?.setAttribute("aria-invalid", isError);
    if (isError) message.closest("details")?.setAttribute("open", "");
  }
}

// "9 kN" brings its own unit, and the field's "N" behind it would only confuse.
function showUnits() {
  for (const unit of document.querySelectorAll("#inputs .unit")) {
    unit.hidden = /\d\s*(?!e[+-]?\d)[\p{L}°"″′%]/iu.test(unit.previousElementSibling.value);
  }
}

function applyPreset(code) {
  const values = JSON.parse(byId("presets").textContent)[code] ?? {};
  for (const [name, value] of Object.entries(values)) {
    const field = byId(`field-${name}`);
    field.value = value;
    field.closest("details")?.setAttribute("open", "");
  }
}

function addStep() {
  const steps = byId("steps");
  const number = Number(steps.lastElementChild?.dataset.step ?? 1) + 1;
  steps.insertAdjacentHTML("beforeend", byId("blank-step").innerHTML.replaceAll("__n__", number));
  steps.lastElementChild.querySelector("input").focus();
}

document.addEventListener("input", ({ target }) => {
  if (target.name === "application") applyPreset(target.value);
  showUnits();
  target.closest("details")?.querySelector("summary .default")?.remove();
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-add-step]")) addStep();
  if (target.closest("[data-remove-step]")) {
    target.closest(".step").remove();
    document.querySelector("[data-add-step]").focus();
    htmx.trigger("#inputs", "input");
  }
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.shouldSwap) return;
  for (const chart of document.querySelectorAll("#live .js-plotly-plot")) Plotly.purge(chart);
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id !== "live") return;
  byId("trouble").hidden = true;
  showMessages();
  drawCharts();
});

// Old figures beside new inputs would mislead.
for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  document.addEventListener(failure, () => (byId("trouble").hidden = false));
}

showUnits();
drawCharts();
