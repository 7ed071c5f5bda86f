// Shows one step of a course at a time, keeps the answers in the browser, and saves them as the answer sheet.
addEventListener("DOMContentLoaded", () => {
  const course = document.getElementById("course");
  const steps = [...course.querySelectorAll(".course-step")];
  const rows = [...course.querySelectorAll("[data-key]")];
  const fields = rows.filter(row => row.type !== "hidden");
  const jump = document.getElementById("jump");
  const storageKey = `s124-course-${course.dataset.course}`;
  let current = 0;

  function withStorage(action) {
    try {
      action();
    } catch {
      document.getElementById("unkept").hidden = false;
    }
  }

  function keep() {
    const state = { current, answers: fields.map(field => field.value) };
    withStorage(() => localStorage.setItem(storageKey, JSON.stringify(state)));
  }

  function restore() {
    const state = JSON.parse(localStorage.getItem(storageKey));
    state?.answers.forEach((answer, index) => (fields[index].value = answer));
    current = state?.current ?? 0;
  }

  const blanksIn = step => [...step.querySelectorAll("[data-key]")].filter(field => !field.value.trim()).length;
  const headingOf = step => step.querySelector("h2");

  function showProgress() {
    // The first step asks about the equipment, which no verdict rests on.
    const unfinished = steps.slice(1).filter(step => blanksIn(step) > 0);
    const blanks = unfinished.reduce((sum, step) => sum + blanksIn(step), 0);
    document.getElementById("progress").textContent = `Step ${current + 1} of ${steps.length}. Blank answers: ${blanks}.`;
    document.getElementById("blanks").textContent =
      blanks === 0
        ? "Every row has an answer."
        : `Blank answers are skipped, and never pass. They are in: ${unfinished.map(step => headingOf(step).textContent).join("; ")}.`;
  }

  function show(index) {
    current = index;
    steps.forEach((step, at) => (step.hidden = at !== index));
    jump.selectedIndex = index;
    document.getElementById("back").disabled = index === 0;
    document.getElementById("next").disabled = index === steps.length - 1;
    showProgress();
  }

  function go(index) {
    show(index);
    keep();
    headingOf(steps[index]).focus();
  }

  // An apostrophe keeps a spreadsheet from taking a text for a formula.
  function cell(text) {
    const safe = /^\s*[=+@-]/.test(text) ? `'${text}` : text;
    return /[,;\t"\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  }

  function save() {
    const header = ["kind", "scenario", "check", "item", "answer", "note"];
    const table = [header, ...rows.map(row => [...JSON.parse(row.dataset.key), row.value.trim(), ""])];
    const text = table.map(cells => `${cells.map(cell).join(",")}\r\n`).join("");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["\uFEFF", text], { type: "text/csv" }));
    link.download = course.dataset.file;
    link.click();
  }

  // Enter leads to the next field, so that a list can be copied without the mouse.
  function onEnter(event) {
    if (event.key === "Enter" && fields.includes(event.target)) {
      const next = fields[fields.indexOf(event.target) + 1];
      event.preventDefault();
      (steps[current].contains(next ?? null) ? next : document.getElementById("next")).focus();
    }
  }

  steps.forEach(step => jump.add(new Option(headingOf(step).textContent)));
  withStorage(restore);
  show(current);
  document.getElementById("back").addEventListener("click", () => go(current - 1));
  document.getElementById("next").addEventListener("click", () => go(current + 1));
  document.getElementById("save").addEventListener("click", save);
  jump.addEventListener("change", () => go(jump.selectedIndex));
  course.addEventListener("keydown", onEnter);
  course.addEventListener("input", event => {
    if (event.target !== jump) {
      keep();
      showProgress();
    }
  });
});
