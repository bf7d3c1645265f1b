// Makes the pages quicker to use. Each of them also works without this script, as plain forms.
"use strict";

(() => {
  const PAUSE = 300;
  const LONG_PAUSE = 700;
  const POLL = 400;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const one = (selector, root = document) => root.querySelector(selector);
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const parsed = (html) => new DOMParser().parseFromString(html, "text/html");

  function alertBox(words) {
    const box = Object.assign(document.createElement("p"), { className: "callout error" });
    box.setAttribute("role", "alert");
    box.textContent = words;
    return box;
  }

  // The server's own words for a failure, whether it sent a page or a line of text.
  async function complaint(response) {
    if (!response) return alertBox(document.body.dataset.offline);
    const page = parsed(await response.text());
    return alertBox((one("[role=alert]", page) ?? page.body).textContent);
  }

  // Progress

  let watching = 0;

  async function showProgress() {
    const [box, turn] = [one(".working"), ++watching];
    for (await wait(POLL); turn === watching; await wait(POLL)) {
      box.hidden = false;
      const answer = await fetch(document.body.dataset.progress).then((r) => r.json(), () => null);
      const [done, total] = answer?.steps ?? [];
      if (total) Object.assign(one("progress", box), { max: total, value: done });
      else one("progress", box).removeAttribute("value");
    }
    box.hidden = true;
  }

  const stopProgress = () => (watching++, (one(".working").hidden = true));

  // Fetched, so that an error or a warning shows on this page and not in place of it.
  async function download(link) {
    showProgress();
    const news = one("#news");
    const response = await fetch(link.href).catch(() => null);
    if (response?.ok) {
      const header = response.headers.get("Content-Disposition");
      const name = /filename\*=UTF-8''([^;]+)/.exec(header) ?? /filename="?([^";]+)/.exec(header);
      const href = URL.createObjectURL(await response.blob());
      Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name[1]) }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      news.innerHTML = await (await fetch(news.dataset.source)).text();
    } else {
      news.replaceChildren(await complaint(response));
    }
    stopProgress();
    if (news.children.length) news.scrollIntoView({ block: "nearest" });
  }

  // Panels that follow a form. Quick ones go first, and an answer to older words is dropped.

  let edition = 0;

  async function refresh(form, pause) {
    const turn = ++edition;
    const panels = all(`[data-live][data-form="${form.getAttribute("id")}"]`);
    const due = pause ? panels : panels.filter((panel) => "slow" in panel.dataset);
    for (const panel of due) setBusy(panel, true);
    for (const panel of due) {
      if (pause) await wait("slow" in panel.dataset ? LONG_PAUSE : PAUSE);
      if (turn !== edition) return;
      const body = new URLSearchParams(new FormData(form));
      const response = await fetch(panel.dataset.live, { method: "POST", body }).catch(() => null);
      const content = response?.ok ? await response.text() : await complaint(response);
      if (turn !== edition) return;
      if (response?.ok) panel.innerHTML = content;
      else panel.replaceChildren(content);
      setBusy(panel, false);
      if ("bookmark" in form.dataset) bookmark(body);
    }
  }

  // A panel may be out of sight, so its gist is repeated beside the form.
  function setBusy(panel, isBusy) {
    panel.ariaBusy = String(isBusy);
    const summary = one(`[data-summary-of="${panel.id}"]`);
    summary?.classList.toggle("waiting", isBusy);
    summary?.replaceChildren(one("[data-summary]", panel)?.content.cloneNode(true) ?? "");
  }

  function bookmark(fields) {
    const filled = new URLSearchParams([...fields].filter(([, value]) => value));
    history.replaceState(null, "", `?${filled}`);
    const translation = one(".bar a[hreflang]");
    filled.set("lang", new URL(translation.href).searchParams.get("lang"));
    translation.search = filled;
  }

  // The event form asks only for what the kind of event needs.
  function askFor(kind) {
    for (const field of all("[data-kinds]")) {
      field.hidden = !field.dataset.kinds.split(" ").includes(kind);
      one("input, select", field).disabled = field.hidden;
    }
  }

  // Files

  function showChosen(input) {
    one("output", input.closest(".drop")).value = [...input.files].map((f) => f.name).join(", ");
  }

  function forgetFile(input) {
    input.value = "";
    showChosen(input);
  }

  // Files that are dropped together go to the fields in turn, from the one under the pointer.
  function drop(event) {
    const inputs = all(".drop input");
    const start = Math.max(0, inputs.indexOf(event.target.closest(".drop")?.control));
    const files = [...event.dataTransfer.files];
    for (const input of inputs.slice(start)) {
      const taken = new DataTransfer();
      for (const file of files.splice(0, input.multiple ? files.length : 1)) taken.items.add(file);
      if (!taken.files.length) break;
      input.files = taken.files;
      input.closest("details")?.setAttribute("open", "");
      showChosen(input);
    }
  }

  // The dialog that corrects a row

  async function openDialog(link) {
    const response = await fetch(link.href).catch(() => null);
    const content = response?.ok && one("[data-dialog-content]", parsed(await response.text()));
    if (!content) return location.assign(link.href);
    one("dialog").replaceChildren(content);
    one("dialog").showModal();
  }

  // The table is brought up to date in place, so that the filters and the scroll are kept.
  async function submitDialog(form, button) {
    showProgress();
    const body = new URLSearchParams(new FormData(form, button));
    const response = await fetch(form.action, { method: "POST", body }).catch(() => null);
    const page = response && parsed(await response.clone().text());
    const again = page && one("[data-dialog-content]", page);
    stopProgress();
    if (again) return one("dialog").replaceChildren(again);
    if (!response?.ok) return form.prepend(await complaint(response));
    const [annex, fresh] = [one("[data-annex]"), one("[data-annex]", page)];
    const shut = all(".benchmark", annex).map((table) => !table.open);
    const top = scrollY;
    all(".choices .count", annex).forEach((count, at) => {
      count.textContent = all(".choices .count", fresh)[at].textContent;
    });
    for (const table of all(".benchmark", annex)) table.remove();
    all(".benchmark", fresh).forEach((table, at) => annex.append(Object.assign(table, { open: !shut[at] })));
    one("#news").replaceChildren(...one("#news", page).childNodes);
    one("dialog").close();
    one(".controls input", annex).dispatchEvent(new Event("input", { bubbles: true }));
    scrollTo(0, top);
    document.getElementById(new URL(form.action).searchParams.get("at"))?.focus({ preventScroll: true });
  }

  // The list of a draft's clauses

  const plain = (words) =>
    words.normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").replace(/’/g, "'").toLowerCase();

  function findClauses(phrase) {
    for (const link of all(".outline a")) link.hidden = !plain(link.dataset.words).includes(plain(phrase));
    for (const section of all(".outline details")) {
      section.hidden = !one("a:not([hidden])", section);
      section.open = Boolean(phrase || one("[aria-current]", section));
    }
  }

  // Wiring

  let isLeaving = false;

  document.addEventListener("input", ({ target }) => {
    if (target.matches(".drop input")) showChosen(target);
    if (target.matches(".sides select")) forgetFile(one(".drop input", target.closest("fieldset")));
    if (target.matches("[data-find]")) findClauses(target.value);
    if (target.matches("#event [name=kind]")) askFor(target.value);
    target.removeAttribute("aria-invalid");
    if (target.form?.matches("[data-guarded]")) target.form.toggleAttribute("data-unsaved", true);
    if (target.form?.getAttribute("id")) refresh(target.form, true);
  });

  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    if (event.target.closest("dialog")) {
      event.preventDefault();
      return submitDialog(event.target, event.submitter);
    }
    // A second click would be refused as a conflict with the first.
    if (isLeaving) return event.preventDefault();
    isLeaving = true;
    setTimeout(() => (isLeaving = false), 2000);
    edition++;
    showProgress();
  });

  document.addEventListener("click", (event) => {
    if (event.target.closest("[data-back]")) return history.back();
    const link = event.target.closest("a[href]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const closes = link.matches("dialog [data-close]");
    if (closes || link.matches("[data-download], [data-dialog]")) event.preventDefault();
    if (closes) one("dialog").close();
    else if (link.matches("[data-download]")) download(link);
    else if (link.matches("[data-dialog]")) openDialog(link);
    else if (link.matches("[data-discards]")) isLeaving = true;
    else if (!link.matches("[href^='#']") && !one("[data-unsaved]")) showProgress();
  });

  document.addEventListener("keydown", (event) => {
    const save = one("button[value=save]");
    if (save && event.key === "s" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      save.click();
    }
  });

  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      event.target.closest(".drop")?.classList.toggle("over", name === "dragover");
      if (name === "drop") drop(event);
    });
  }

  addEventListener("beforeunload", (event) => {
    if (one("[data-unsaved]") && !isLeaving) event.preventDefault();
  });
  addEventListener("pageshow", () => ((isLeaving = false), stopProgress()));

  document.documentElement.classList.add("scripted");
  for (const element of all("[data-scripted], [data-back]")) element.hidden = false;
  const [outline, current] = [one(".outline"), one(".outline [aria-current]")];
  if (current) outline.scrollTop = current.offsetTop - outline.clientHeight / 2;
  for (const panel of all("[data-live]")) setBusy(panel, false);
  if (one("[data-slow]")) refresh(one("#clause"), false);

  // The cookie now holds the token, which need not stay in sight.
  const address = new URL(location);
  if (address.searchParams.has("token")) {
    address.searchParams.delete("token");
    history.replaceState(null, "", address);
  }
})();
