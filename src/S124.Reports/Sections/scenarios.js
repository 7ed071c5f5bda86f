
// Set before the body is parsed, so that the browser never lays out more rows than one page of them.
document.documentElement.classList.add("js");

document.addEventListener("DOMContentLoaded", () => {
  const pageSize = 50;
  const form = document.getElementById("filter");
  const selects = [...form.querySelectorAll("select")];
  const more = document.getElementById("more");
  const clear = document.getElementById("clear");
  const unknown = document.getElementById("unknown");
  const rows = [...document.getElementById("rows").children];
  const isProblem = (row) => row.matches(".failed, .error, .warned");
  const searchable = new Map();
  let limit = pageSize;

  function textOf(row) {
    if (!searchable.has(row)) {
      const shown = row.dataset.story ? row.firstElementChild : row;
      searchable.set(row, `${row.dataset.words} ${shown.textContent}`.toLowerCase());
    }
    return searchable.get(row);
  }

  const hasPlace = (row, facet, place) => row.dataset.facets.split(",")[facet].split(" ").includes(String(place));
  const breaks = (row, rule) => row.dataset.broken.toLowerCase().split(" ").includes(rule);

  /** A clause, or the id of a broken rule, means just that. Anything else is words to look for. */
  function searchFor(text) {
    const wanted = text.trim().toLowerCase();
    const clauses = form.elements.clause;
    const place = [...clauses.options].findIndex((option) => [option.value, option.text].some((name) => name.toLowerCase() === wanted));
    if (place > 0) {
      return (row) => hasPlace(row, selects.indexOf(clauses), place);
    }
    if (wanted && rows.some((row) => breaks(row, wanted))) {
      return (row) => breaks(row, wanted);
    }
    const words = wanted.split(/\s+/).filter(Boolean);
    return (row) => words.every((word) => textOf(row).includes(word));
  }

  function matching() {
    const chosen = selects.map((select, facet) => [facet, select.selectedIndex]).filter(([, place]) => place > 0);
    const isFound = searchFor(form.elements.q.value);
    return rows.filter((row) => chosen.every(([facet, place]) => hasPlace(row, facet, place)) && isFound(row));
  }

  function query() {
    return String(new URLSearchParams([...new FormData(form)].filter(([, value]) => value)));
  }

  /** Shows the first matches, and the row that a link leads to wherever it stands. */
  function show(linked) {
    const matches = matching();
    const matched = new Set(matches);
    const shown = new Set(matches.slice(0, limit));
    for (const row of rows) {
      row.classList.toggle("shown", shown.has(row) || row === linked);
      if (isProblem(row)) {
        row.classList.toggle("printed", matched.has(row));
      }
    }
    const count = (number) => number.toLocaleString("en");
    document.getElementById("matches").textContent = `${count(matches.length)} of ${count(rows.length)} scenarios`;
    more.hidden = matches.length <= limit;
    more.textContent = `Show more (${count(matches.length - shown.size)} left)`;
    clear.hidden = !query();
  }

  function setFilter(text) {
    const wanted = new URLSearchParams(text);
    for (const field of form.elements) {
      field.value = wanted.get(field.name) ?? "";
      if (field.selectedIndex < 0) {
        field.selectedIndex = 0;
      }
    }
    limit = Number(wanted.get("show")) || pageSize;
  }

  /** Puts the view into the address: the filter, the number of rows, and the row that was last opened. */
  function record(opened) {
    const view = new URLSearchParams(query());
    if (limit > pageSize) {
      view.set("show", limit);
    }
    if (opened && view.size > 0) {
      view.set("open", opened.id);
    }
    const plain = opened ? opened.id : "scenarios";
    history.replaceState(null, "", view.size > 0 ? `#scenarios?${view}` : `#${plain}`);
  }

  function filterChanged() {
    limit = pageSize;
    unknown.hidden = true;
    show();
    record();
  }

  function insertStory(row, bytes) {
    if (row.children.length === 1) {
      row.insertAdjacentHTML("beforeend", new TextDecoder().decode(bytes));
    }
  }

  async function tell(row) {
    if (row.dataset.story) {
      insertStory(row, await unpack(row.dataset.story));
    }
    addCopyButtons(row);

    // On a narrow screen a timeline scrolls, and its wrong place has to be in view.
    row.querySelectorAll(".timeline > .scroll").forEach((picture) => {
      const offset = picture.querySelector(".wrong")?.getBoundingClientRect().left - picture.getBoundingClientRect().left;
      picture.scrollLeft += offset - picture.clientWidth / 2 || 0;
    });
  }

  /** A browser prints without waiting for a promise, so the packed failures are unpacked ahead, and parsed only for print. */
  async function prepareForPrint() {
    const packed = rows.filter((row) => row.dataset.story && isProblem(row));
    const stories = await Promise.all(packed.map((row) => unpack(row.dataset.story)));
    window.addEventListener("beforeprint", () => packed.forEach((row, index) => row.matches(".printed") && insertStory(row, stories[index])));
    document.documentElement.classList.add("printable");
  }

  function addCopyButtons(within) {
    for (const code of navigator.clipboard ? within.querySelectorAll(".command > code:only-child") : []) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
      button.onclick = async () => {
        button.textContent = await navigator.clipboard.writeText(code.textContent).then(() => "Copied", () => "Not allowed");
        setTimeout(() => { button.textContent = "Copy"; }, 1500);
      };
      code.after(button);
    }
  }

  async function reveal(row) {
    show(row);
    row.open = true;
    await tell(row);
    row.scrollIntoView();
    row.firstElementChild.focus({ preventScroll: true });
  }

  function tellOfUnknown(id) {
    unknown.textContent = `This run has no scenario “${id.slice("scenario-".length)}”. It may have been left out, or be of another release.`;
    unknown.hidden = false;
    unknown.focus();
  }

  /** Makes the page show what its address says. */
  async function follow() {
    const fragment = location.hash.slice(1);
    const view = fragment.startsWith("scenarios?") ? fragment.slice("scenarios?".length) : "";
    const wanted = fragment.startsWith("scenario-") ? fragment : new URLSearchParams(view).get("open");
    const row = wanted && document.getElementById(wanted);
    if (fragment === "" || fragment.startsWith("scenario")) {
      setFilter(view);
    }
    unknown.hidden = true;
    show();
    if (row?.matches(".scenario")) {
      await reveal(row);
    } else if (wanted) {
      tellOfUnknown(wanted);
    } else if (view) {
      document.getElementById("scenarios").scrollIntoView();
      document.getElementById("matches").focus({ preventScroll: true });
    }
  }

  form.addEventListener("input", filterChanged);
  form.addEventListener("submit", (event) => event.preventDefault());
  clear.addEventListener("click", () => {
    setFilter("");
    filterChanged();
    form.elements.q.focus();
  });
  more.addEventListener("click", () => {
    const firstNew = matching()[limit];
    limit *= 4;
    show();
    record();
    firstNew.firstElementChild.focus();
  });
  document.addEventListener("toggle", ({ target }) => target.open && target.matches(".scenario") && tell(target), true);
  document.addEventListener("click", (event) => {
    const summary = event.target.closest(".scenario > summary");
    if (summary) {
      record(summary.parentElement.open ? null : summary.parentElement);
    }
    const link = event.target.closest("a[data-filter], a[href^='#scenario-']");
    if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      history.pushState(null, "", link.dataset.filter ? `#scenarios?${link.dataset.filter}` : link.hash);
      follow();
    }
  });
  window.addEventListener("hashchange", follow);
  document.querySelectorAll(".cause, #run").forEach(addCopyButtons);
  follow();
  prepareForPrint();
});
