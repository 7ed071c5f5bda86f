"""Applies a Schematron file to XML files with lxml, and prints each rule that a file breaks, warnings too.

Usage: schematron.py RULES FILE...
"""

import copy
import sys

from lxml import etree, isoschematron  # type: ignore[import-untyped,import-not-found,unused-ignore]

NAMESPACES = {"sch": "http://purl.oclc.org/dsdl/schematron", "svrl": "http://purl.oclc.org/dsdl/svrl"}


def fill_in_abstract_patterns(rules: etree._ElementTree) -> None:
    """lxml leaves a parameter that is a rule's whole context as it is. IHO's file has no other kind."""
    for pattern in rules.xpath("//sch:pattern[@is-a]", namespaces=NAMESPACES):
        values = {f"${each.get('name')}": each.get("value") for each in pattern.findall("sch:param", NAMESPACES)}
        template = f"//sch:pattern[@id='{pattern.attrib.pop('is-a')}']/sch:rule"
        pattern[:] = [copy.deepcopy(rule) for rule in rules.xpath(template, namespaces=NAMESPACES)]
        for rule in pattern:
            rule.set("context", values[rule.get("context")])
    for pattern in rules.xpath("//sch:pattern[@abstract='true']", namespaces=NAMESPACES):
        pattern.getparent().remove(pattern)


def main(rules_path: str, paths: list[str]) -> None:
    # lxml's Schematron class refuses IHO's file for the place of its title, so its compiler is called directly.
    rules = etree.parse(rules_path)
    fill_in_abstract_patterns(rules)
    validate = etree.XSLT(isoschematron.iso_svrl_for_xslt1(rules))
    for path in paths:
        report = validate(etree.parse(path))
        for broken in report.xpath("//svrl:failed-assert | //svrl:successful-report", namespaces=NAMESPACES):
            print(f"{path}: {' '.join(''.join(broken.itertext()).split())}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
