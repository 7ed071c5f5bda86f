"""The geometry role for GEOS, through Shapely: s124 run --stdio "python3 adapter.py"."""

import json
import sys
from importlib import import_module
from typing import Any

import shapely  # type: ignore[import-untyped, import-not-found, unused-ignore]
from shapely import errors, wkt

PREDICATES = (
    "equals",
    "disjoint",
    "touches",
    "within",
    "overlaps",
    "crosses",
    "intersects",
    "contains",
    "covers",
    "covered_by",
)


def geos_version() -> str:
    # Shapely 1.8 keeps the version in a module that Shapely 2 deprecates.
    holder = shapely if hasattr(shapely, "geos_version") else import_module("shapely.geos")
    return ".".join(map(str, holder.geos_version))


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] == "hello":
        return {"name": "GEOS", "version": geos_version(), "roles": ["geometry"]}
    if request["op"] == "relate":
        a, b = wkt.loads(request["a"]), wkt.loads(request["b"])
        predicates = {name: bool(getattr(a, name)(b)) for name in PREDICATES}
        return {"matrix": a.relate(b), "predicates": predicates}
    return {"error": "unsupported"}


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        try:
            reply = answer(request)
        except errors.ShapelyError as error:
            reply = {"error": str(error)}
        print(json.dumps({"seq": request.get("seq"), **reply}), flush=True)


if __name__ == "__main__":
    main()
