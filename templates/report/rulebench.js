// Search, filters and folding for the annex and the redline. Without this script, every row shows.
// It listens on the document, so it also serves a fragment that is added later.
"use strict";

(() => {
  const all = (root, selector) => [...root.querySelectorAll(selector)];

  // One character for each, so that a place in the folded text is the same place on the page.
  const fold = (text) =>
    text
      .replace(/[’‘]/g, "'")
      .replace(/[‐‑–]/g, "-")
      .replace(/\s/g, " ")
      .replace(/[A-ZÀ-ɏ]/g, (letter) => letter.normalize("NFD")[0].toLowerCase());

  const indexes = new WeakMap();

  // A row's words, and the text node in which each stretch of them starts.
  function indexOf(row) {
    if (!indexes.has(row)) {
      const index = { text: "", nodes: [] };
      const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        index.nodes.push({ node: walker.currentNode, start: index.text.length });
        index.text += fold(walker.currentNode.data);
      }
      indexes.set(row, index);
    }
    return indexes.get(row);
  }

  function* occurrences(row, phrase) {
    const { text, nodes } = indexOf(row);
    const holding = (place) => nodes.findLast(({ start }) => start <= place);
    for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + phrase.length)) {
      const end = at + phrase.length;
      const [first, last] = [holding(at), holding(end - 1)];
      yield new StaticRange({
        startContainer: first.node,
        startOffset: at - first.start,
        endContainer: last.node,
        endOffset: end - last.start,
      });
    }
  }

  function filtersOf(annex) {
    const { search, status, fold: folded } = annex.querySelector("form").elements;
    const phrase = fold(search.value.normalize()).trim().replace(/ +/g, " ");
    return { phrase, status: status.value, folded: folded.checked };
  }

  function passes(row, { phrase, status, folded }) {
    const statuses = row.dataset.status.split(" ");
    const onlyTerms =
      statuses.includes("terminology") &&
      statuses.every((each) => each === "terminology" || each === "same");
    if ((folded && onlyTerms) || (status && !statuses.includes(status))) return false;
    return indexOf(row).text.includes(phrase);
  }

  function filter(annex) {
    const filters = filtersOf(annex);
    const narrowed = Boolean(filters.phrase || filters.status);
    const found = [];
    for (const row of all(annex, "tr[data-status]")) {
      row.hidden = !passes(row, filters);
      if (filters.phrase && !row.hidden) found.push(...occurrences(row, filters.phrase));
    }
    for (const table of all(annex, ".benchmark")) {
      table.hidden = narrowed && !table.querySelector("tr[data-status]:not([hidden])");
      table.open ||= narrowed;
    }
    annex.classList.toggle("folded", filters.folded);
    highlight(found);
    count(annex, narrowed || filters.folded);
  }

  function highlight(ranges) {
    if (!CSS.highlights) return;
    const found = new Highlight();
    for (const range of ranges) found.add(range);
    CSS.highlights.set("found", found);
  }

  // This line is printed too, so that a filtered page cannot pass for the whole annex.
  function count(annex, filtered) {
    const rows = all(annex, "tr[data-status]:not(.title)");
    const shown = rows.filter((row) => !row.hidden).length;
    const line = annex.querySelector("[data-shown]");
    const words = line.dataset.shown.replace("{shown}", shown).replace("{total}", rows.length);
    line.textContent = filtered ? words : "";
  }

  // A link to a clause must show it, whatever was filtered out or folded shut.
  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    const annex = target?.closest("[data-annex]");
    if (annex && target.hidden) {
      annex.querySelector("form").reset();
      filter(annex);
    }
    const table = target?.closest("details");
    if (table) table.open = true;
  }

  function markCurrentSection() {
    const links = all(document, ".bar a[href^='#']");
    // The last section may be too short ever to reach the top of the window.
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.body.scrollHeight - 1;
    const line = atEnd ? innerHeight : innerHeight / 3;
    const reached = (link) =>
      document.getElementById(link.hash.slice(1))?.getBoundingClientRect().top < line;
    const current = links.findLast(reached);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  }

  function apply(control) {
    const annex = control.closest("[data-annex]");
    if (annex) filter(annex);
    const redline = control.closest("[data-redline]");
    if (redline) {
      redline.classList.toggle("abridged", control.checked);
      redline.querySelector("[data-abridged]").hidden = !control.checked;
    }
  }

  document.addEventListener("input", ({ target }) => target.closest(".controls") && apply(target));
  document.addEventListener("submit", (event) => {
    if (event.target.matches("[data-annex] .controls")) event.preventDefault();
  });
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href^='#']");
    if (link) reveal(link.hash);
  });
  addEventListener("hashchange", () => reveal(location.hash));
  addEventListener("scroll", markCurrentSection, { passive: true });
  addEventListener("pageshow", () => {
    reveal(location.hash);
    markCurrentSection();
  });

  let shut = [];
  addEventListener("beforeprint", () => {
    shut = all(document, "details:not([open])");
    for (const details of shut) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of shut) details.open = false;
  });
})();
