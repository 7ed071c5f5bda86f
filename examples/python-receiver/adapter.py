"""Connects the receiver to the suite over stdio: s124 run --stdio "python3 adapter.py"."""

from __future__ import annotations

import base64
import json
import sys
import traceback
from datetime import datetime
from typing import Any

from dataset import DatasetError, Identifier, read
from receiver import Receiver

Message = dict[str, Any]


class Adapter:
    def __init__(self) -> None:
        self._receiver = Receiver()

    def answer(self, request: Message) -> Message:
        match request["op"]:
            case "hello":
                return {"name": "python-receiver", "version": "1.0", "roles": ["receiver"], "capabilities": ["clock", "missing", "history"]}
            case "reset":
                self._receiver = Receiver()
                return {}
            case "receive":
                return self._receive(request["files"])
            case "list":
                return self._list(datetime.fromisoformat(request["now"]))
            case _:
                return {"error": "unsupported"}

    def _receive(self, files: list[Message]) -> Message:
        rejected = []
        for file in files:
            try:
                self._receiver.add(read(base64.b64decode(file["base64"])))
            except DatasetError as error:
                rejected.append({"path": file["path"], "reason": str(error)})
        return {"rejected": rejected} if rejected else {}

    def _list(self, now: datetime) -> Message:
        statuses = self._receiver.statuses(now).items()
        return {
            "warnings": [{"id": _id(identifier), "status": "in-force" if in_force else "cancelled"} for identifier, in_force in statuses],
            "missing": [_id(identifier) for identifier in self._receiver.missing()],
        }


def _id(identifier: Identifier) -> Message:
    series = identifier.series
    return {"agency": series.agency, "series": series.name, "scope": series.scope, "year": identifier.year, "number": identifier.number}


def main() -> None:
    adapter = Adapter()
    # Reading bytes keeps the locale out of it: the protocol is always UTF-8.
    for line in sys.stdin.buffer:
        seq = None
        try:
            request = json.loads(line)
            seq = request.get("seq")
            reply = adapter.answer(request)
        except Exception as error:
            traceback.print_exc()
            reply = {"error": repr(error)}
        print(json.dumps(reply if seq is None else {"seq": seq, **reply}), flush=True)


if __name__ == "__main__":
    main()
