"""One address to one file. This is the only module that uses the network."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import requests
from urllib3.exceptions import ReadTimeoutError

from sfdr_warehouse.errors import SfdrError

_LARGEST_BYTES = 200 * 2**20  # the largest of these files has a few MB
_LONGEST_SECONDS = 1800
_LONGEST_PAUSE_SECONDS = 60
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)


@dataclass(frozen=True)
class Network:
    timeout: float = 60  # seconds to connect, and of silence afterwards
    retries: int = 3
    proxy: str | None = None  # without it, HTTPS_PROXY, NO_PROXY and the system's settings apply
    first_pause: float = 1


class _PassingError(SfdrError):
    """A fault that another attempt may not meet."""

    def __init__(self, message: str, pause: float = 0) -> None:
        super().__init__(message)
        self.pause = pause


def download_to(address: str, path: Path, network: Network, tell: Callable[[str], None]) -> None:
    for attempt in range(network.retries + 1):
        try:
            return _attempt(address, path, network, tell)
        except _PassingError as error:
            if attempt == network.retries:
                raise
            pause = min(max(error.pause, network.first_pause * 2**attempt), _LONGEST_PAUSE_SECONDS)
            tell(f"trying again in {pause:g} s")
            time.sleep(pause)


def _attempt(address: str, path: Path, network: Network, tell: Callable[[str], None]) -> None:
    """The library's own messages are not passed on, since they can hold a proxy's password."""
    proxies = dict.fromkeys(("http", "https"), network.proxy) if network.proxy else None
    headers = {"User-Agent": "sfdr-warehouse"}
    try:
        with requests.get(address, headers=headers, proxies=proxies, timeout=network.timeout, stream=True) as answer:
            _check(answer, address)
            _save(answer, path, tell)
    except requests.exceptions.SSLError:
        remedy = "If your network inspects traffic, set REQUESTS_CA_BUNDLE to the file of its certificates."
        raise SfdrError(f"A secure connection could not be verified. {remedy}") from None
    except requests.exceptions.ProxyError:
        raise _PassingError("The proxy did not connect. Check --proxy or HTTPS_PROXY, and its password.") from None
    except (requests.Timeout, requests.ConnectionError) as error:
        if isinstance(error, requests.Timeout) or any(isinstance(cause, ReadTimeoutError) for cause in error.args):
            raise _PassingError(f"The server was silent for {network.timeout:g} s. Raise --timeout.") from None
        raise _PassingError("The server could not be reached. Behind a proxy, give --proxy.") from None
    except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
        raise _PassingError("The answer broke off before its end. Try again later.") from None
    except (requests.RequestException, ValueError) as error:
        raise SfdrError(f"The request failed ({type(error).__name__}). Check the address and the proxy.") from None


def _check(answer: requests.Response, address: str) -> None:
    said = f"The server answered {answer.status_code} {answer.reason}."
    if answer.status_code in _PASSING_STATUSES:
        wait = answer.headers.get("Retry-After", "")
        raise _PassingError(f"{said} Try again later.", float(wait) if wait.isdecimal() else 0)
    if answer.status_code == 407:
        raise SfdrError(f"{said} Give the proxy as http://user:password@host:port.")
    if answer.status_code != 200:
        raise SfdrError(f"{said} If the file has moved, give its place with --address.")
    if address.lower().startswith("https:") and not answer.url.lower().startswith("https:"):
        raise SfdrError("The server sent the request on to an unencrypted address. Download the file by hand.")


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
