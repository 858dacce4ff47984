"""One address to one file. This is the only module that uses the network."""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import TypeVar

import requests
from urllib3.exceptions import ReadTimeoutError

from sfdr_warehouse.errors import SfdrError

_LARGEST_BYTES = 200 * 2**20  # the largest of these files has a few MB
_LONGEST_SECONDS = 1800
_LONGEST_PAUSE_SECONDS = 60
_LONGEST_WAIT_SECONDS = 300  # that a server may ask for
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
_BROKE_OFF = "The answer broke off before its end. Try again later."
_UNREACHED = "The server could not be reached. Behind a proxy, give --proxy."

Checked = TypeVar("Checked")


@dataclass(frozen=True)
class Network:
    timeout: float = 60  # seconds to connect, and of silence afterwards
    retries: int = 3
    proxy: str | None = None  # without it, HTTPS_PROXY, NO_PROXY and the system's settings apply
    first_pause: float = 1


class ProxyRefusedError(SfdrError):
    """No further request may follow: each wrong password counts towards locking the account."""

    def __init__(self) -> None:
        super().__init__(
            "The proxy answered 407: it wants a user and password, or refused those given. Nothing more was tried. "
            "Give the proxy as http://user:password@host:port."
        )


class CutOffError(SfdrError):
    """What `download_to`'s check raises for a file that lacks its end."""


class _PassingError(SfdrError):
    """A fault that another attempt may not meet."""

    def __init__(self, message: str, pause: float = 0) -> None:
        super().__init__(message)
        self.pause = pause


def download_to(
    address: str, path: Path, network: Network, tell: Callable[[str], None], check: Callable[[], Checked]
) -> Checked:
    """`check` reads the file. Where a server states no length, only that shows whether the answer broke off."""
    attempt = 0
    while True:
        try:
            _attempt(address, path, network, tell)
            return check()
        except (_PassingError, CutOffError) as error:
            asked = error.pause if isinstance(error, _PassingError) else 0
            if asked > _LONGEST_WAIT_SECONDS:
                raise SfdrError(f"{error} It asks to wait {asked / 60:,.0f} minutes.") from None
            if attempt == network.retries:
                raise
            pause = max(asked, min(network.first_pause * 2**attempt, _LONGEST_PAUSE_SECONDS))
            tell(f"trying again in {pause:g} s")
            time.sleep(pause)
            attempt += 1


def _attempt(address: str, path: Path, network: Network, tell: Callable[[str], None]) -> None:
    """The library's own messages are not passed on, since they can hold a proxy's password."""
    proxies = dict.fromkeys(("http", "https"), network.proxy) if network.proxy else None
    headers = {"User-Agent": "sfdr-warehouse"}
    has_begun = False
    try:
        with requests.get(address, headers=headers, proxies=proxies, timeout=network.timeout, stream=True) as answer:
            _check(answer, address)
            has_begun = True
            _save(answer, path, tell)
    except requests.exceptions.SSLError:
        if has_begun:
            raise _PassingError(_BROKE_OFF) from None
        remedy = "If your network inspects traffic, set REQUESTS_CA_BUNDLE to the file of its certificates."
        raise SfdrError(f"A secure connection could not be verified. {remedy}") from None
    except requests.exceptions.ProxyError as error:
        if re.search(r"Tunnel connection failed: 407\b", str(error)):  # over HTTPS the status comes only as text
            raise ProxyRefusedError from None
        raise _PassingError("The proxy did not connect. Check --proxy or HTTPS_PROXY.") from None
    except (requests.Timeout, requests.ConnectionError) as error:
        if isinstance(error, requests.Timeout) or any(isinstance(cause, ReadTimeoutError) for cause in error.args):
            raise _PassingError(f"The server was silent for {network.timeout:g} s. Raise --timeout.") from None
        raise _PassingError(_BROKE_OFF if has_begun else _UNREACHED) from None
    except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
        raise _PassingError(_BROKE_OFF) from None
    except (requests.RequestException, ValueError) as error:
        raise SfdrError(f"The request failed ({type(error).__name__}). Check the address and the proxy.") from None


def _check(answer: requests.Response, address: str) -> None:
    said = f"The server answered {answer.status_code} {answer.reason}."
    if answer.status_code in _PASSING_STATUSES:
        raise _PassingError(f"{said} Try again later.", _wait(answer))
    if answer.status_code == 407:
        raise ProxyRefusedError
    if answer.status_code != 200:
        raise SfdrError(f"{said} If the file has moved, give its place with --address.")
    if address.lower().startswith("https:") and not answer.url.lower().startswith("https:"):
        raise SfdrError("The server sent the request on to an unencrypted address. Download the file by hand.")


def _wait(answer: requests.Response) -> float:
    """The seconds of Retry-After. A date is set against the server's own clock, as ours may differ."""
    asked = answer.headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return float(asked)
    until, now = _moment(asked), _moment(answer.headers.get("Date", "")) or datetime.now(UTC)
    return max((until - now).total_seconds(), 0) if until else 0


def _moment(text: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _save(answer: requests.Response, path: Path, tell: Callable[[str], None]) -> None:
    length = answer.headers.get("Content-Length", "")
    whole = f" of {int(length) / 1e6:.1f}" if length.isdecimal() and "Content-Encoding" not in answer.headers else ""
    deadline = time.monotonic() + _LONGEST_SECONDS
    with path.open("wb") as file:
        for chunk in answer.iter_content(2**14):
            file.write(chunk)
            tell(f"{file.tell() / 1e6:.1f}{whole} MB")
            if file.tell() > _LARGEST_BYTES:
                raise SfdrError(f"The answer is over {_LARGEST_BYTES // 2**20} MiB, so it is not this file.")
            if time.monotonic() > deadline:
                raise SfdrError(f"The answer was not whole after {_LONGEST_SECONDS // 60} minutes. Try again later.")
