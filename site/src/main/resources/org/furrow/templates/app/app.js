// Comforts only: every page works without this script.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

// A form that comes back is read from its news.
document.querySelector("#fault, #suggestions")?.focus();
document.querySelector("#suggestions")?.scrollIntoView();

// The answer to long work arrives under the address of its progress, which does not last.
const lasting = document.querySelector("link[rel=canonical]");
if (lasting && location.pathname.startsWith("/work/")) history.replaceState(null, "", lasting.href);

for (const box of navigator.clipboard ? all(".command") : []) {
  const button = Object.assign(document.createElement("button"), { type: "button", className: "quiet", textContent: "Copy" });
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(box.querySelector("pre").textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  box.append(button);
}

for (const zone of all(".drop")) {
  const input = zone.querySelector("input");
  input.addEventListener("change", () => {
    const most = Number(input.dataset.mostBytes);
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(size > most ? `The files may hold ${most / 1e6} MB in all.` : "");
    if (input.reportValidity() && "submit" in input.dataset) input.form.requestSubmit();
  });
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change"));
  });
}

// A column is a trait or a covariate, and only a trait is ranked.
for (const row of all(".ticks tbody tr")) {
  const [trait, lower, value, square] = all("input", row);
  row.addEventListener("change", ({ target }) => {
    if (target.checked && (target === value || target === square)) trait.checked = false;
    if (target.checked && (target === trait || target === lower)) {
      trait.checked = true;
      value.checked = square.checked = false;
    }
    lower.checked &&= trait.checked;
  });
}

// Suggestions hold only for what was typed when they were made.
const suggestions = document.querySelector("#suggestions");
suggestions?.closest("form").addEventListener("input", () => {
  suggestions.hidden = true;
  document.querySelector("#go").classList.remove("quiet");
});

for (const link of all("[data-back]")) {
  link.addEventListener("click", (event) => {
    if (history.length > 1) {
      event.preventDefault();
      history.back();
    }
  });
}

// The progress is changed in place, so that the keyboard stays on Cancel.
async function follow(progress) {
  const reply = await fetch(location.href, { redirect: "manual" }).catch(() => null);
  const page = reply?.ok ? new DOMParser().parseFromString(await reply.text(), "text/html") : null;
  const now = page?.querySelector("#progress");
  if (!now) return location.reload();
  for (const part of ["label", "#elapsed"]) {
    const [shown, fresh] = [progress, now].map((box) => box.querySelector(part));
    if (shown.textContent !== fresh.textContent) shown.textContent = fresh.textContent;
  }
  const [bar, latest] = [progress, now].map((box) => box.querySelector("progress"));
  if (!bar.isEqualNode(latest)) bar.replaceWith(latest);
  setTimeout(follow, 200, progress);
}

all("#progress").forEach(follow);
