// Narrows a list to the rows that hold every word that is typed. The address is #SECTION?q=WORDS&show=COUNT.
document.addEventListener("DOMContentLoaded", () => {
  const pageSize = 50;
  for (const list of document.querySelectorAll(".searchable")) {
    const { anchor, noun } = list.dataset;
    const input = list.querySelector("input");
    const status = list.querySelector("[role=status]");
    const more = list.querySelector(":scope > p > button");
    const rows = [...list.querySelector(".entries").children];
    const texts = rows.map((row) => `${row.textContent} ${row.dataset.words ?? ""}`.toLowerCase());
    let limit = pageSize;

    function show() {
      const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      let matches = 0;
      rows.forEach((row, index) => {
        row.hidden = !words.every((word) => texts[index].includes(word)) || ++matches > limit;
      });
      status.textContent = `${matches.toLocaleString("en")} of ${rows.length.toLocaleString("en")} ${noun}`;
      more.hidden = matches <= limit;
      more.textContent = `Show more (${(matches - limit).toLocaleString("en")} left)`;
    }

    function showAndRecord() {
      show();
      const view = new URLSearchParams(limit > pageSize ? { q: input.value, show: limit } : { q: input.value });
      history.replaceState(null, "", `#${anchor}?${view}`);
    }

    function follow() {
      const [section, query] = location.hash.slice(1).split("?");
      const isForThisList = section === anchor;
      if (isForThisList || !section) {
        const view = new URLSearchParams(query);
        input.value = view.get("q") ?? "";
        limit = Number(view.get("show")) || pageSize;
      }
      show();
      if (isForThisList && query !== undefined) {
        list.scrollIntoView();
        status.focus({ preventScroll: true });
      }
    }

    list.querySelector(".search").hidden = false;
    input.addEventListener("input", () => {
      limit = pageSize;
      showAndRecord();
    });
    more.addEventListener("click", () => {
      const firstNew = limit;
      limit *= 4;
      showAndRecord();
      const row = rows.filter((each) => !each.hidden)[firstNew];
      (row.querySelector("summary, a") ?? status).focus();
    });
    window.addEventListener("hashchange", follow);
    follow();
  }
});
