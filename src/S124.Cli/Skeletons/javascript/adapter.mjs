// An S-124 receiver adapter. Connect your product at the three places marked TODO; stdout is for replies only.
import { Console } from "node:console";
import { createInterface } from "node:readline";

// Whatever the product logs goes to stderr, which the report shows.
globalThis.console = new Console(process.stderr);

// Declare what your product can do: "clock" if it takes the time from `now`, "missing", "history".
const hello = { name: "my-receiver", version: "0.1", roles: ["receiver"], capabilities: ["clock"] };

/** The product refuses a file. */
class Rejected extends Error {}

async function reset(now) {
  // TODO: make the product forget every warning.
}

async function load(path, content, now) {
  // TODO: give the product one dataset, and return once it has taken effect. Throw Rejected to refuse it.
}

async function listWarnings(now) {
  // TODO: return what the product holds, each as
  // { id: { agency: "XX", series: "NAVAREA I", year: 2026, number: 12 }, status: "in-force" }.
  return [];
}

async function receive(files, now) {
  const rejected = [];
  for (const { path, base64 } of files) {
    try {
      await load(path, Buffer.from(base64, "base64"), now);
    } catch (error) {
      if (!(error instanceof Rejected)) throw error;
      rejected.push({ path, reason: error.message });
    }
  }
  return { rejected };
}

async function answer(request) {
  const now = new Date(request.now);
  switch (request.op) {
    case "hello":
      return hello;
    case "reset":
      await reset(now);
      return {};
    case "receive":
      return receive(request.files, now);
    case "list":
      return { warnings: await listWarnings(now) };
    default:
      return { error: "unsupported" };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = await answer(request).catch((error) => {
    console.error(error);
    return { error: String(error) };
  });
  process.stdout.write(`${JSON.stringify({ seq: request.seq, ...reply })}\n`);
}
