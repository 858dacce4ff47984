"""sfdr fetch"""

from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.terminal import Progress, plural, say
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading.remedies import as_argument


def fetch(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The input folder. Files go into DIR/public.")],
    only: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only this publisher or download; repeatable.")
    ] = None,
    address: Annotated[
        list[str] | None, typer.Option(metavar="NAME=URL", help="Another address for a download; repeatable.")
    ] = None,
    show: Annotated[bool, typer.Option("--list", help="Show names, addresses and terms, and fetch nothing.")] = False,
    proxy: Annotated[str | None, typer.Option(metavar="URL", help="[default: HTTPS_PROXY, or the system's]")] = None,
    timeout: Annotated[float, typer.Option(metavar="SECONDS", min=0.1, max=3600, help="The longest silence.")] = 60,
    retries: Annotated[int, typer.Option(metavar="N", min=0, max=20, help="Further attempts at each file.")] = 3,
    accept: Annotated[bool, typer.Option("--accept", help="Take a file much smaller or older than the last.")] = False,
) -> None:
    """Download the ECB's, the World Bank's, EDGAR's and SBTi's files.

    A file is replaced only by an answer that reads as that file. No other command uses the network.
    """
    from sfdr_warehouse import fetching
    from sfdr_warehouse.fetching.catalogue import downloads
    from sfdr_warehouse.fetching.transfer import Network, ProxyRefusedError

    if folder.is_file():
        raise SfdrError(f"{folder} is a file. Give the input folder.")
    chosen, network = downloads(folder, only or (), address or ()), Network(timeout, retries, proxy)
    progress, faults = Progress(), []
    for publisher, its_downloads in groupby(chosen, lambda download: download.publisher):
        say(f"{publisher.name} ({publisher.key})", "bold")
        say(f"  Terms: {publisher.terms} See {publisher.terms_address}")
        for download in its_downloads:
            if show:
                say(f"  {download.name}: {download.address}")
                continue

            def tell(state: str, name: str = download.name) -> None:
                progress.working(f"Fetching {name}: {state}")

            try:
                with progress.shown():
                    tell("connecting")
                    outcome = fetching.fetch(download, folder, network, tell, accept=accept)
            except ProxyRefusedError:
                raise
            except (SfdrError, OSError) as error:
                outcome = "failed"
                faults.append(f"  {download.name}: {error}")
            say(f"  {folder / fetching.SUBFOLDER / download.file}: {outcome}")
    if faults:
        lead = f"{len(faults)} of {plural(len(chosen), 'download')} failed, and any earlier file stays as it was."
        raise SfdrError("\n".join([lead, *faults, "`--list` shows the addresses, to download a file by hand."]))
    if not show:
        say(f"Next: sfdr build {as_argument(str(folder))}")
