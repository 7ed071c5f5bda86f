"""An S-124 receiver adapter, for Python 3.11 or later.

Connect your product at the three places marked TODO; stdout is for replies only.
"""

from __future__ import annotations

import base64
import json
import sys
import traceback
from datetime import datetime
from typing import Any

Message = dict[str, Any]

# Declare what your product can do: "clock" if it takes the time from `now`, "missing", "history".
HELLO: Message = {"name": "my-receiver", "version": "0.1", "roles": ["receiver"], "capabilities": ["clock"]}


class RejectedError(Exception):
    """The product refuses a file."""


def reset(now: datetime) -> None:
    """TODO: make the product forget every warning."""


def load(path: str, content: bytes, now: datetime) -> None:
    """TODO: give the product one dataset, and return once it has taken effect. Raise RejectedError to refuse it."""


def list_warnings(now: datetime) -> list[Message]:
    """TODO: return what the product holds, each as
    {"id": {"agency": "XX", "series": "NAVAREA I", "year": 2026, "number": 12}, "status": "in-force"}.
    """
    return []


def receive(files: list[Message], now: datetime) -> Message:
    rejected = []
    for file in files:
        try:
            load(file["path"], base64.b64decode(file["base64"]), now)
        except RejectedError as error:
            rejected.append({"path": file["path"], "reason": str(error)})
    return {"rejected": rejected}


def answer(request: Message) -> Message:
    match request["op"]:
        case "hello":
            return HELLO
        case "reset":
            reset(datetime.fromisoformat(request["now"]))
            return {}
        case "receive":
            return receive(request["files"], datetime.fromisoformat(request["now"]))
        case "list":
            return {"warnings": list_warnings(datetime.fromisoformat(request["now"]))}
        case _:
            return {"error": "unsupported"}


def main() -> None:
    # Whatever the product prints goes to stderr, which the report shows.
    replies, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            reply = answer(request)
        except Exception as error:
            traceback.print_exc()
            reply = {"error": repr(error)}
        print(json.dumps({"seq": request.get("seq"), **reply}), file=replies, flush=True)


if __name__ == "__main__":
    main()
