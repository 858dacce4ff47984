"""Times `sfdr build` from files to tested marts, on made-up inputs of a large manager's size."""

import argparse
import os
import platform
import tempfile
from calendar import monthrange
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import duckdb

from benchmark.book import write_book, write_rules
from benchmark.floor import time_floor
from benchmark.inputs import Size, write_holdings, write_inputs
from benchmark.measuring import Measure, measure
from benchmark.queries import time_queries
from compare.checkouts import RELEASE, Checkout, earlier

MONTH_ENDS = tuple(
    date(year, month, monthrange(year, month)[1]) for year in range(2020, 2026) for month in range(1, 13)
)
QUARTER_ENDS = MONTH_ENDS[50:60:3]
LARGE = Size(portfolios=2000, positions=500, issuers=20_000, dates=QUARTER_ENDS)
HISTORY = Size(portfolios=200, positions=500, issuers=5_000, dates=MONTH_ENDS[:60])
BOOK = Size(portfolios=100, positions=250, issuers=10_000, dates=MONTH_ENDS[36:60])
TINY = Size(portfolios=1, positions=10, issuers=10, dates=QUARTER_ENDS)


@dataclass(frozen=True)
class Target:
    """Met when what was measured is at most the limit."""

    name: str
    measured: float
    limit: float
    shown_as: str

    def __str__(self) -> str:
        measured, limit = map(self.shown_as.format, (self.measured, self.limit))
        return f"{self.name:<56}{measured:>10}{limit:>10}  {'met' if self.measured <= self.limit else 'MISSED'}"


def _show(label: str, measured: Measure) -> Measure:
    print(
        f"{label:<46}{measured.seconds:7.1f} s{measured.cpu_seconds:7.1f} CPU s{measured.peak_mb:7,.0f} MB", flush=True
    )
    return measured


def _build(folder: Path, size: Size, label: str) -> Measure:
    write_inputs(folder / "inputs", size)
    return _show(f"{label}, {size.lines:,} lines", measure(folder / "warehouse.duckdb", "build", "inputs"))


def _show_slowest(measured: Measure) -> None:
    slowest = sorted(measured.model_seconds.items(), key=lambda item: -item[1])[:12]
    print("  Slowest: " + ", ".join(f"{name} {seconds:.1f} s" for name, seconds in slowest))


def demo(work: Path) -> None:
    (work / "demo").mkdir()
    _show("Demo, with its report and statement", measure(work / "demo" / "warehouse.duckdb", "demo"))
    _show("Demo, its build alone", measure(work / "demo" / "again.duckdb", "build", "demo"))


def loop(work: Path) -> list[Target]:
    """The turns of a filing, on an input so small that only the fixed costs count."""
    first, folder = _build(work / "loop", TINY, "Filing: the first build"), work / "loop"
    with duckdb.connect(folder / "warehouse.duckdb", read_only=True) as connection:
        [(portfolio,)] = connection.execute("select min(portfolio_id) from raw.holdings").fetchall()

    targets = []

    def turn(label: str, target: float, *arguments: str, file: str = "") -> None:
        if file:
            (folder / "inputs" / f"{label.split()[-1]}.csv").write_text(file, encoding="utf-8")
        measured = _show(f"  {label}", measure(folder / "warehouse.duckdb", *(arguments or ("build", "inputs"))))
        targets.append(Target(f"{label}, of a first build", measured.seconds / first.seconds, target, "{:.0%}"))

    turn("Nothing changed", 0.15)
    turn("A new waiver", 0.4, file="check_name,reason\nlow_coverage,Made up\n")
    turn("A new text", 0.4, file="section,text\nsummary,Made up\n")
    turn("A new commitment", 0.4, file=f"portfolio_id,minimum_sustainable\n{portfolio},0.1\n")
    turn("Another threshold", 0.6, "build", "inputs", "--set", "environmental_revenue_threshold=0.3")
    turn("What-if of a threshold", 0.6, "what-if", "--set", "environmental_revenue_threshold=0.4")
    turn("Another PAI limit", 0.6, file="metric_id,test,threshold\nT1.3,above,500\n")
    return targets


def book(work: Path, size: Size, release: Checkout) -> list[Target]:
    folder = work / "book"
    lines = write_book(folder / "inputs", size)
    ours = _show(f"A realistic book, {lines:,} lines", measure(folder / "warehouse.duckdb", "build", "inputs"))
    _show_slowest(ours)
    name = release.commit[:7]
    theirs = _show(f"  The same with {name}", measure(folder / "earlier.duckdb", "build", "inputs", checkout=release))
    _show_slowest(theirs)
    return [Target(f"The realistic book, against {name}", ours.seconds / theirs.seconds, 0.5, "{:.2f}")]


def rules(work: Path, size: Size) -> list[Target]:
    folder = work / "rules"
    lines = write_book(folder / "inputs", size)
    plain = _show(f"A realistic book, {lines:,} lines", measure(folder / "plain.duckdb", "build", "inputs"))
    write_rules(folder / "inputs", size)
    ruled = _show("  With ten rules for each fund", measure(folder / "warehouse.duckdb", "build", "inputs"))
    _show_slowest(ruled)
    return [Target("The book with ten rules a fund, against none", ruled.seconds / plain.seconds, 1.2, "{:.2f}")]


def scale(work: Path, size: Size, start_up: Measure) -> list[Target]:
    tenth = _build(work / "tenth", replace(size, portfolios=max(size.portfolios // 10, 1)), "A tenth")
    _show("  Its report", measure(work / "tenth" / "warehouse.duckdb", "report"))
    large = _build(work / "large", size, "Large")
    _show_slowest(large)
    with duckdb.connect(work / "large" / "warehouse.duckdb", read_only=True) as connection:
        query = "select count(distinct metric_id) from marts.pai_snapshots where coverage_share > 0"
        [(metric_count,)] = connection.execute(query).fetchall()
    # The best of three, since a floor that a busy machine has slowed would flatter the product.
    floor = min(time_floor(work / "large" / "inputs", metric_count) for _ in range(3))
    print(f"  Floor for {metric_count} metrics: {floor:.1f} s")
    print(f"  From a tenth: time x {large.seconds / tenth.seconds:.1f}, memory x {large.peak_mb / tenth.peak_mb:.1f}")
    queries = time_queries(work / "large" / "warehouse.duckdb")
    slow = [f"{name} {seconds:.1f} s" for name, seconds in sorted(queries.items()) if seconds >= 1]
    print(f"  Of {len(queries)} queries, {len(slow)} take a second or more: {', '.join(slow)}")
    lines, floors = f"{size.lines:,} lines", (large.seconds - start_up.seconds) / floor
    return [
        Target(f"{lines} beyond start-up, in floors", floors, 10, "{:.1f}"),
        Target(f"{lines}, peak memory", large.peak_mb / 1000, 4, "{:.1f} GB"),
        Target(f"Of {len(queries)} queries of marts, those of a second or more", len(slow), 0, "{:.0f}"),
    ]


def history(work: Path, size: Size, start_up: Measure) -> None:
    """Each build is taken less its own kind of start-up, since a second build need not parse the project again."""
    full = _build(work / "history", size, "Five years")
    added = []
    for name, each in [("tiny", TINY), ("history", size)]:
        write_holdings(work / name / "inputs" / "january.csv", each, MONTH_ENDS[60:61])
        added.append(measure(work / name / "warehouse.duckdb", "build", "inputs"))
    _show("Start-up of a later build", added[0])
    _show_slowest(_show("One more month-end", added[1]))
    share = (added[1].seconds - added[0].seconds) / (full.seconds - start_up.seconds)
    print(f"  Beyond start-up: {share:.0%} of the full build")


def main() -> None:
    parts = ["demo", "loop", "book", "rules", "scale", "history"]
    parser = argparse.ArgumentParser(prog="python -m benchmark", description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part; may be repeated")
    parser.add_argument("--size", type=float, default=1, help="a factor on the numbers of portfolios and issuers")
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the inputs and warehouses")
    parser.add_argument("--against", default=RELEASE, help="for the book: a commit, or an installed checkout")
    options = parser.parse_args()

    def sized(size: Size) -> Size:
        portfolios, issuers = (max(round(count * options.size), 1) for count in (size.portfolios, size.issuers))
        return replace(size, portfolios=portfolios, issuers=issuers)

    print(f"{os.cpu_count()} cores, {platform.machine()}, DuckDB {duckdb.__version__}")
    with tempfile.TemporaryDirectory(prefix="sfdr-benchmark-") as temporary:
        work, chosen = (options.keep or Path(temporary)).resolve(), options.only or parts
        work.mkdir(parents=True, exist_ok=True)
        targets = []
        if "demo" in chosen:
            demo(work)
        if "loop" in chosen:
            targets += loop(work)
        if "book" in chosen:
            targets += book(work, sized(BOOK), earlier(options.against))
        if "rules" in chosen:
            targets += rules(work, sized(BOOK))
        if {"scale", "history"} & set(chosen):
            start_up = _build(work / "tiny", TINY, "Start-up")
            if "scale" in chosen:
                targets += scale(work, sized(LARGE), start_up)
            if "history" in chosen:
                history(work, sized(HISTORY), start_up)
    if targets:
        print(f"\n{'Target':<56}{'Measured':>10}{'At most':>10}", *targets, sep="\n")


if __name__ == "__main__":
    main()
