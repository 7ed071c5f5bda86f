"""Reads from an S-124 dataset the little that decides whether warnings are in force.

Elements are found by local name, so the final schema's namespace and that of IHO's test data both work.
"""

from __future__ import annotations

import xml.etree.ElementTree as ET
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

# The labels of two enumerations, in the order of their codes. The schema makes the code optional.
WARNING_TYPES = (
    "local navigational warning",
    "coastal navigational warning",
    "sub-area navigational warning",
    "navarea navigational warning",
    "navarea no warning",
    "sub-area no warning",
    "coastal no warning",
    "local no warning",
    "navarea in-force bulletin",
    "sub-area in-force bulletin",
    "coastal in-force bulletin",
    "local in-force bulletin",
)
CANCELLATION, IN_FORCE = "warning cancellation", "in-force"
REFERENCE_CATEGORIES = (CANCELLATION, "warning reference", IN_FORCE)


class DatasetError(Exception):
    """The file is not a dataset that can be used."""


@dataclass(frozen=True)
class Series:
    """A series. Its warnings and its bulletins differ in warningType, and agree in scope."""

    agency: str
    name: str
    scope: str


@dataclass(frozen=True)
class Identifier:
    series: Series
    year: int
    number: int
    mrn: str | None = field(compare=False)


@dataclass(frozen=True)
class Dataset:
    identifier: Identifier
    published: datetime
    expires: datetime | None
    cancels: tuple[Identifier, ...]
    in_force: tuple[Identifier, ...] | None
    """What a bulletin lists (PS 8.1.3), which may be nothing (8.1.4). None for any other dataset."""


class _TreeWithoutDtd(ET.TreeBuilder):
    def doctype(self, name: str, public_id: str | None, system_id: str | None) -> None:
        raise DatasetError("a DTD is not allowed")


def read(content: bytes) -> Dataset:
    """Raises DatasetError, with the reason, for a file that cannot be used."""
    try:
        return _dataset(ET.fromstring(content, ET.XMLParser(target=_TreeWithoutDtd())))
    except (ET.ParseError, ValueError, LookupError, OverflowError) as error:
        raise DatasetError(str(error)) from error


def _dataset(root: ET.Element) -> Dataset:
    preambles = root.findall(".//{*}NavwarnPreamble")
    if len(preambles) != 1:
        raise DatasetError(f"a dataset has one NavwarnPreamble, and this has {len(preambles)}")
    preamble = preambles[0]

    named: dict[str, tuple[Identifier, ...]] = {}
    for references in root.findall(".//{*}References"):
        category = _label(_child(references, "referenceCategory"), REFERENCE_CATEGORIES)
        targets = tuple(map(_identifier, references.findall("{*}messageSeriesIdentifier")))
        named[category] = named.get(category, ()) + targets

    # An empty cancellationDate means the same as none (PS 9.2.1).
    expiry = _text(preamble, "cancellationDate")
    return Dataset(
        identifier=_identifier(_child(preamble, "messageSeriesIdentifier")),
        published=_time(_required(preamble, "publicationTime")),
        expires=_time(expiry) if expiry else None,
        cancels=named.get(CANCELLATION, ()),
        in_force=named.get(IN_FORCE),
    )


def _identifier(element: ET.Element) -> Identifier:
    scope = _label(_child(element, "warningType"), WARNING_TYPES).split()[0]
    series = Series(_required(element, "agencyResponsibleForProduction"), _required(element, "nameOfSeries"), scope)
    year, number = int(_required(element, "year")), int(_required(element, "warningNumber"))
    if max(abs(year), abs(number)) >= 2**31:
        raise DatasetError(f"{number}/{year} is too large for a warning's number and year")
    # The encoding guide also writes a year with two digits.
    if 0 <= year < 100:
        year += 2000
    return Identifier(series, year, number, _text(element, "interoperabilityIdentifier") or None)


def _label(element: ET.Element, labels: tuple[str, ...]) -> str:
    code = element.get("code", "").strip()
    label = labels[int(code) - 1] if code.isdecimal() and 1 <= int(code) <= len(labels) else (element.text or "").strip().lower()
    if label not in labels:
        raise DatasetError(f"'{element.text}' is not a value of {element.tag.rpartition('}')[2]}")
    return label


def _time(text: str) -> datetime:
    """Reads XML's form, and the basic form of IHO's test data. A time without a zone is UTC."""
    # XML may write midnight as the end of the day before, and Python does not read that.
    time = datetime.fromisoformat(text.replace("T24", "T00")) + timedelta(days=1 if "T24" in text else 0)
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def _child(parent: ET.Element, name: str) -> ET.Element:
    child = parent.find("{*}" + name)
    if child is None:
        raise DatasetError(f"{name} is missing")
    return child


def _text(parent: ET.Element, name: str) -> str:
    return parent.findtext("{*}" + name, "").strip()


def _required(parent: ET.Element, name: str) -> str:
    if text := _text(parent, name):
        return text
    raise DatasetError(f"{name} is missing or empty")
