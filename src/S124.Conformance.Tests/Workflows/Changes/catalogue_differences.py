"""Prints how two S-100 feature catalogues differ, one difference a line. It shares nothing with s124 impact."""

import sys
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

Facts = dict[tuple[str, str, str], dict[str, set[str]]]


def texts(element: Element, path: str) -> set[str]:
    found = element.findall("/".join(f"{{*}}{step}" for step in path.split("/")))
    return {each.get("ref") or (each.text or "").strip() for each in found}


def one(element: Element, path: str) -> str:
    return min(texts(element, path))


def bounds(binding: Element) -> set[str]:
    return {one(binding, "multiplicity/lower") + ".." + one(binding, "multiplicity/upper")}


def read(path: str) -> tuple[Facts, dict[str, list[str]]]:
    facts: Facts = {}
    order: dict[str, list[str]] = {}

    def note(kind: str, owner: str, key: str, aspects: dict[str, set[str]]) -> None:
        for aspect, values in aspects.items():
            facts.setdefault((kind, owner.lower(), key.lower()), {}).setdefault(aspect, set()).update(values)

    for item in ElementTree.parse(path).getroot().findall("*/*"):
        tag = item.tag.split("S100_FC_")[-1]
        if not tag.endswith(("Type", "Attribute", "Association")):
            continue
        code = one(item, "code")
        named = {"code": {code}, "name": texts(item, "name")}
        if tag.endswith("Association"):
            note("association", "", code, {"code": {code}, "roles": texts(item, "role")})
        elif tag.endswith("Attribute"):
            note("attribute", "", code, named | {"value type": texts(item, "valueType")})
        else:
            kind = {tag + item.get("isAbstract", "false")}
            shape = {"supertype": texts(item, "superType"), "primitives": texts(item, "permittedPrimitives")}
            note("type", "", code, named | shape | {"kind": kind})
        for value in item.findall("{*}listedValues/*"):
            note("listed value", code, one(value, "code"), {"label": texts(value, "label")})
        for binding in item.findall("{*}attributeBinding") + item.findall("{*}subAttributeBinding"):
            permitted = texts(binding, "permittedValues/value")
            note("binding", code, one(binding, "attribute"), {"multiplicity": bounds(binding), "permitted values": permitted})
            order.setdefault(code.lower(), []).append(one(binding, "attribute").lower())
        for link in item.findall("{*}informationBinding") + item.findall("{*}featureBinding"):
            role = min(texts(link, "role"), default="-")
            ends = {"association": texts(link, "association"), "targets": texts(link, "informationType") | texts(link, "featureType")}
            note("role", code, role, ends | {"code": {role}, "multiplicity": bounds(link)})
    return facts, order


def main() -> None:
    (old, old_order), (new, new_order) = read(sys.argv[1]), read(sys.argv[2])
    lasting = {code for kind, _, code in old.keys() & new.keys() if kind in ("type", "attribute")}
    for key in old.keys() | new.keys():
        kind, owner, code = key
        if owner and owner not in lasting:
            continue
        name = f"{kind} {owner}{'=' if kind == 'listed value' else '.' if owner else ''}{code}"
        if key not in old or key not in new:
            print("added" if key in new else "removed", name)
            continue
        for aspect in old[key]:
            if old[key][aspect] != new[key][aspect]:
                print("changed", name, aspect)
        before, after = old_order.get(code, []), new_order.get(code, [])
        if kind in ("type", "attribute") and [each for each in before if each in after] != [each for each in after if each in before]:
            print("changed", name, "order")


if __name__ == "__main__":
    main()
