
// Set before the body is parsed, so that the browser never lays out more rows than one page of them.
document.documentElement.classList.add("js");

document.addEventListener("DOMContentLoaded", () => {
  const pageSize = 50;
  const form = document.getElementById("filter");
  const selects = [...form.querySelectorAll("select")];
  const more = document.getElementById("more");
  const clear = document.getElementById("clear");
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

  function matching() {
    const words = form.elements.q.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = selects.map((select, facet) => [facet, select.selectedIndex]).filter(([, place]) => place > 0);
    return rows.filter((row) =>
      chosen.every(([facet, place]) => row.dataset.facets.split(",")[facet].split(" ").includes(String(place)))
      && words.every((word) => textOf(row).includes(word)));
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
    limit = pageSize;
  }

  function filterChanged() {
    limit = pageSize;
    show();
    history.replaceState(null, "", query() ? `#scenarios?${query()}` : "#scenarios");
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

  async function follow() {
    const fragment = location.hash.slice(1);
    const target = document.getElementById(fragment);
    if (fragment.startsWith("scenarios?")) {
      setFilter(fragment.slice("scenarios?".length));
      show();
      document.getElementById("scenarios").scrollIntoView();
    } else if (target?.matches(".scenario")) {
      show(target);
      target.open = true;
      await tell(target);
      target.scrollIntoView();
      target.firstElementChild.focus({ preventScroll: true });
    } else {
      show();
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
    limit *= 4;
    show();
  });
  document.addEventListener("toggle", ({ target }) => target.open && target.matches(".scenario") && tell(target), true);
  document.addEventListener("click", (event) => {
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
