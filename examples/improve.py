"""Signs in, follows one asset's book, and improves one of the firm's orders until the session closes.

Whenever another firm's price is as good or better, the order is moved one tick past it, but never beyond LIMIT.
The password comes from RINGSIDE_PASSWORD. docs/protocol.md describes every message used here.
"""

import argparse
import json
import os
import sys
import time
import uuid
from decimal import Decimal
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

from websockets.sync.client import ClientConnection, connect

Json = dict[str, Any]
PING_SECONDS = 5
COMMAND_LIFE_MS = 10_000


def is_local(url: str) -> bool:
    return urlsplit(url).hostname in ("localhost", "127.0.0.1", "::1")


def sign_in(url: str, login: str, password: str) -> str:
    if not url.startswith("https://") and not is_local(url):
        sys.exit("a password travels only over https")
    body = json.dumps({"login": login, "password": password, "device": "improve.py"}).encode()
    request = Request(f"{url}/v1/sign-in", body, {"Content-Type": "application/json"})
    try:
        with build_opener(ProxyHandler({} if is_local(url) else None)).open(request) as response:
            return str(json.load(response)["access_token"])
    except HTTPError as refusal:
        sys.exit(f"not signed in: {refusal.read().decode()}")


class Book:
    """One session's rows. Each update replaces whole rows, so following it takes no rules."""

    def __init__(self, session: Json) -> None:
        self.asset: str = session["id"]
        self.tick = Decimal(session["asset"]["tick"])
        self.stage: str = session["progress"]["stage"]
        self.orders: dict[str, Json] = {view["order"]["id"]: view for view in session["orders"]}

    def absorb(self, change: Json) -> None:
        if change["type"] == "session" and change["asset"] == self.asset:
            for row in change["changes"]:
                if row["type"] == "order":
                    self.orders[row["order"]["order"]["id"]] = row["order"]
                elif row["type"] == "progress":
                    self.stage = row["progress"]["stage"]
                elif row["type"] == "trade":
                    print(f"traded {row['trade']['quantity']} at {row['trade']['price']}", flush=True)

    def improvement(self, order_id: str, limit: Decimal) -> Json | None:
        mine = self.orders[order_id]["order"]
        better = 1 if mine["side"] == "buy" else -1
        rivals = [
            better * Decimal(view["quote"]["price"])
            for view in self.orders.values()
            if view["seen"] == "quoted" and view["order"]["side"] == mine["side"] and view["order"]["status"] == "open"
        ]
        if mine["status"] != "open" or not rivals or better * Decimal(mine["price"]) > max(rivals):
            return None
        if max(rivals) + self.tick > better * limit:
            return None
        price = better * (max(rivals) + self.tick)
        return {"type": "amend", "order": order_id, "version": mine["owner"]["version"], "to": {"price": f"{price:f}"}}


def open_orders(snapshot: Json) -> list[str]:
    return [
        f"{session['id']} {order['id']}  {order['side']} {order['quantity']} at {order['price']}"
        for session in snapshot["sessions"]
        for order in (view["order"] for view in session["orders"] if view["seen"] == "own")
        if order["status"] == "open" and order["price"]
    ]


def follow(stream: ClientConnection, asset: str, order: str, limit: Decimal) -> None:
    snapshot = json.loads(stream.recv())
    book = next((Book(session) for session in snapshot["sessions"] if session["id"] == asset), None)
    if book is None or book.orders.get(order, {}).get("seen") != "own":
        sys.exit("\n".join([f"the firm has no order {order} in {asset}; it has these:", *open_orders(snapshot)]))
    seq, now, pinged, unanswered = 0, snapshot["at"], time.monotonic(), False

    while book.stage != "closed":
        if not unanswered and (command := book.improvement(order, limit)):
            action = {"type": "trade", "asset": asset, "command": command, "automatic": True}
            frame = {"type": "command", "id": str(uuid.uuid4()), "not_after": now + COMMAND_LIFE_MS, "action": action}
            stream.send(json.dumps(frame))
            unanswered = True
        if time.monotonic() - pinged >= PING_SECONDS:
            stream.send(json.dumps({"type": "ping", "n": 0}))
            pinged = time.monotonic()
        try:
            frame = json.loads(stream.recv(timeout=1))
        except TimeoutError:
            continue

        now = max(now, frame.get("at", now))
        if frame["type"] == "update":
            seq += 1
            if frame["seq"] != seq:
                sys.exit("an update is missing; start again for a new snapshot")
            for change in frame["changes"]:
                book.absorb(change)
        elif frame["type"] == "answer":
            if frame["outcome"]["type"] != "accepted":
                sys.exit(f"refused: {json.dumps(frame['outcome'])}")
            print(f"improved to {book.orders[order]['order']['price']}", flush=True)
            unanswered = False
        elif frame["type"] == "bye":
            sys.exit(f"the exchange closed the stream: {frame['reason']['type']}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("url", "login", "asset", "order"):
        parser.add_argument(name)
    parser.add_argument("limit", type=Decimal)
    arguments = parser.parse_args()
    password = os.environ.get("RINGSIDE_PASSWORD") or sys.exit("put the password in RINGSIDE_PASSWORD")

    url = arguments.url.rstrip("/")
    headers = {"Authorization": f"Bearer {sign_in(url, arguments.login, password)}"}
    address = url.replace("http", "ws", 1) + "/v1/stream"
    with connect(address, additional_headers=headers, max_size=None, proxy=None if is_local(url) else True) as stream:
        follow(stream, arguments.asset, arguments.order, arguments.limit)


if __name__ == "__main__":
    main()
