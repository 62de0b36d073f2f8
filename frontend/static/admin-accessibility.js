// Names for the controls that Django and Select2 leave without one.
"use strict";

document.getElementById("searchbar")?.setAttribute("aria-label", "Search");

window.addEventListener("load", () => {
  for (const select of document.querySelectorAll("select.admin-autocomplete")) {
    const parts = select.nextElementSibling?.querySelectorAll("[role=combobox], [role=textbox]") ?? [];
    for (const part of parts) part.setAttribute("aria-label", select.labels[0]?.textContent ?? select.name);
  }
});
