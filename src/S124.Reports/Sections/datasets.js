
/** Shows a dataset that a step sent, and offers its exact bytes for download. */
async function viewDataset(link) {
  const longestShown = 1024 * 1024;
  const bytes = await unpack(link.dataset.file);
  const viewer = document.getElementById("viewer");
  const download = document.getElementById("viewer-download");
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  download.download = link.textContent.split(/[\\/]/).pop();
  document.getElementById("viewer-name").textContent = link.textContent;

  // The same characters as in Visible.cs are made visible.
  const text = new TextDecoder().decode(bytes.subarray(0, longestShown))
    .replaceAll("\r\n", "\n")
    .replace(/[\x00-\x08\x0b-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (control) => `\\u${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
  viewer.querySelector("pre").textContent = bytes.length > longestShown ? `${text}\n… Download the file for the rest.` : text;
  viewer.showModal();
  viewer.querySelector("pre").scrollTop = 0;
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-file]");
  if (link) {
    event.preventDefault();
    viewDataset(link);
  } else if (event.target.matches("#viewer, #viewer-close")) {
    document.getElementById("viewer").close();
  }
});
