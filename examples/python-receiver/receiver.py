"""The lifecycle of navigational warnings, after S-124 Edition 2.0.0 (PS) 8.1 and 9.2 to 9.4.

The receiver keeps every dataset and works out the status when asked, so the order of arrival cannot matter.
"""

from __future__ import annotations

from datetime import datetime

from dataset import Dataset, Identifier, Series


class Receiver:
    def __init__(self) -> None:
        self._held: dict[Identifier, Dataset] = {}
        self._latest_bulletins: dict[Series, Dataset] = {}
        self._cancelled = _Targets()

    def add(self, dataset: Dataset) -> None:
        # A dataset is never updated (PS 9.4), so a second one with the same identifier is a repeat.
        if dataset.identifier in self._held:
            return
        self._held[dataset.identifier] = dataset

        # What counts is that a cancellation was issued (PS 9.2.1), even if it has since ended, or its target is yet to come.
        self._cancelled.add(dataset.cancels)

        if dataset.in_force is not None:
            series = dataset.identifier.series
            self._latest_bulletins[series] = max(self._latest_bulletins.get(series, dataset), dataset, key=_order_of_issue)

    def statuses(self, now: datetime) -> dict[Identifier, bool]:
        """Whether each dataset is in force. Those that have ended are kept for review (PS 11.1.3)."""
        listed = {series: _Targets(bulletin.in_force or ()) for series, bulletin in self._latest_bulletins.items()}
        return {identifier: self._is_in_force(dataset, now, listed) for identifier, dataset in self._held.items()}

    def missing(self) -> list[Identifier]:
        """What the latest bulletins list, and has neither arrived nor been cancelled (PS 9.2.2)."""
        held = _Targets(tuple(self._held))
        listed = (entry for bulletin in self._latest_bulletins.values() for entry in bulletin.in_force or ())
        return list(dict.fromkeys(entry for entry in listed if entry not in held and entry not in self._cancelled))

    def _is_in_force(self, dataset: Dataset, now: datetime, listed: dict[Series, _Targets]) -> bool:
        # PS 9.3 ends a warning when its date has passed, which this receiver reads as after that very instant.
        if dataset.identifier in self._cancelled or (dataset.expires is not None and now > dataset.expires):
            return False

        series = dataset.identifier.series
        bulletin = self._latest_bulletins.get(series)
        if bulletin is None or _order_of_issue(dataset) >= _order_of_issue(bulletin):
            return True

        # The latest bulletin ends the bulletins before it (PS 8.1.2), and the earlier warnings that it omits (9.2.1).
        return dataset.in_force is None and dataset.identifier in listed[series]


class _Targets:
    """A set of identifiers. Where both sides have an MRN, the MRN decides: some producers put the year in a reference's number."""

    def __init__(self, identifiers: tuple[Identifier, ...] = ()) -> None:
        self._all: set[Identifier] = set()
        self._without_mrn: set[Identifier] = set()
        self._mrns: set[str] = set()
        self.add(identifiers)

    def add(self, identifiers: tuple[Identifier, ...]) -> None:
        self._all.update(identifiers)
        self._without_mrn.update(identifier for identifier in identifiers if identifier.mrn is None)
        self._mrns.update(identifier.mrn for identifier in identifiers if identifier.mrn is not None)

    def __contains__(self, identifier: Identifier) -> bool:
        if identifier.mrn is None:
            return identifier in self._all
        return identifier.mrn in self._mrns or identifier in self._without_mrn


def _order_of_issue(dataset: Dataset) -> tuple[datetime, int, int]:
    return dataset.published, dataset.identifier.year, dataset.identifier.number
