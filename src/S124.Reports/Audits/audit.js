
/** The same characters as in Visible.cs are made visible. */
function visible(text) {
  return text
    .replace(/[\x00-\x08\x0b-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (control) => `\\u${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}

function numberedLine(text, number) {
  const line = document.createElement("span");
  line.dataset.number = number;
  line.textContent = `${visible(text)}\n`;
  return line;
}

/** Shows the lines of a file round that of a finding, and offers its exact bytes for download. */
async function viewFile(link) {
  const linesEachWay = 2000;
  const bytes = await unpack(link.dataset.file);
  const viewer = document.getElementById("viewer");
  const download = document.getElementById("viewer-download");
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  download.download = link.dataset.path.split(/[\\/]/).pop();
  document.getElementById("viewer-name").textContent = link.textContent;

  const marked = Number(link.dataset.line);
  const all = new TextDecoder().decode(bytes).split(/\r\n|\r|\n/);
  const skipped = Math.max(0, marked - linesEachWay);
  const lines = all.slice(skipped, marked + linesEachWay).map((text, index) => numberedLine(text, skipped + index + 1));
  const rest = lines.length < all.length ? "… Download the file for the rest." : "";
  const text = viewer.querySelector("pre");
  text.replaceChildren(...lines, rest);
  viewer.showModal();
  text.scrollTop = 0;
  const found = lines[marked - skipped - 1];
  found?.classList.add("marked");
  found?.scrollIntoView({ block: "center" });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-file]");
  if (link) {
    event.preventDefault();
    viewFile(link);
  } else if (event.target.matches("#viewer, #viewer-close")) {
    document.getElementById("viewer").close();
  }
});
