// The geometry role for JSTS: npm ci, then s124 run --stdio "node adapter.js".
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import WKTReader from "jsts/org/locationtech/jts/io/WKTReader.js";
import RelateOp from "jsts/org/locationtech/jts/operation/relate/RelateOp.js";

const { version } = createRequire(import.meta.url)("jsts/package.json");
const reader = new WKTReader(new GeometryFactory());

function answer(request) {
  switch (request.op) {
    case "hello":
      return { name: "JSTS", version, roles: ["geometry"] };
    case "relate": {
      const [a, b] = [reader.read(request.a), reader.read(request.b)];
      return {
        matrix: RelateOp.relate(a, b).toString(),
        predicates: {
          equals: RelateOp.equalsTopo(a, b),
          disjoint: RelateOp.disjoint(a, b),
          touches: RelateOp.touches(a, b),
          within: RelateOp.contains(b, a),
          overlaps: RelateOp.overlaps(a, b),
          crosses: RelateOp.crosses(a, b),
          intersects: RelateOp.intersects(a, b),
          contains: RelateOp.contains(a, b),
          covers: RelateOp.covers(a, b),
          coveredBy: RelateOp.covers(b, a),
        },
      };
    }
    default:
      return { error: "unsupported" };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  let reply;
  try {
    reply = answer(request);
  } catch (error) {
    reply = { error: String(error) };
  }
  console.log(JSON.stringify({ seq: request.seq, ...reply }));
}
