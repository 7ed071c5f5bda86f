"use strict";

const archiveBlocks = new Map();

/** The bytes at an address that Archive.Add gave out. */
async function unpack(address) {
  const [block, start, length] = address.split(":");
  if (!archiveBlocks.has(block)) {
    const packed = Uint8Array.from(atob(document.getElementById(`archive-${block}`).textContent), (letter) => letter.charCodeAt(0));
    archiveBlocks.set(block, new Response(new Response(packed).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  }
  return new Uint8Array(await archiveBlocks.get(block), Number(start), Number(length));
}
