// Names for the controls that Django and Select2 leave without one.
"use strict";

document.getElementById("searchbar")?.setAttribute("aria-label", "Search");

// Select2 starts when jQuery is ready, which can be after "load". This queues behind it.
window.addEventListener("load", () => window.django?.jQuery?.(nameAutocompletes));

function nameAutocompletes() {
  for (const select of document.querySelectorAll("select.admin-autocomplete")) {
    const parts = select.nextElementSibling?.querySelectorAll("[role=combobox], [role=textbox]") ?? [];
    for (const part of parts) part.setAttribute("aria-label", select.labels[0]?.textContent ?? select.name);
  }
}
