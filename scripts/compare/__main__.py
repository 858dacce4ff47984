"""Builds the demo, the cases and the example host with this code and an earlier commit, and compares the marts."""

import argparse
import hashlib
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from compare.checkouts import CACHE, RELEASE, THIS, Checkout, earlier, run
from compare.marts import lost_names, opened, unlike_rows

_LEFTOVERS = shutil.ignore_patterns("dbt_packages", "package-lock.yml", "target", "logs", "host.duckdb*")


@dataclass(frozen=True)
class Input:
    name: str
    folder: Path

    @property
    def is_host(self) -> bool:
        return (self.folder / "dbt_project.yml").exists()

    def digest(self) -> str:
        digest = hashlib.sha256()
        for path in sorted(path for path in self.folder.rglob("*") if path.is_file()):
            digest.update(bytes(path.relative_to(self.folder)) + b"\0" + path.read_bytes())
        return digest.hexdigest()[:12]

    def warehouse(self, work: Path) -> Path:
        return work / ("host.duckdb" if self.is_host else "warehouse.duckdb")

    def build(self, checkout: Checkout, work: Path) -> None:
        """From a copy, since the marts name each file by its path from the warehouse. dbt's parse is kept."""
        self.warehouse(work).unlink(missing_ok=True)
        if self.is_host:
            shutil.copytree(self.folder, work, ignore=_LEFTOVERS, dirs_exist_ok=True)
            package = work / "dbt_packages" / "sfdr_warehouse"
            package.parent.mkdir(exist_ok=True)
            package.unlink(missing_ok=True)
            package.symlink_to(checkout.folder)
            run(checkout.python.with_name("dbt"), "build", "--no-use-colors", "--quiet", cwd=work)
        else:
            shutil.rmtree(work / "inputs", ignore_errors=True)
            shutil.copytree(self.folder, work / "inputs")
            checkout.sfdr("build", "inputs", cwd=work)


def _inputs(release: Checkout, cache: Path, folders: list[Path]) -> list[Input]:
    """The demo and the host are the earlier commit's, so that both sides read the same files."""
    with FileLock(cache / "demo.lock"):
        if not (cache / "demo").exists():
            code = "import pathlib, sfdr_warehouse.demo as demo; demo.write_demo(pathlib.Path('demo.part'))"
            run(release.python, "-c", code, cwd=cache)
            (cache / "demo.part").rename(cache / "demo")
    cases = sorted((THIS.folder / "tests" / "python" / "figures" / "cases").glob("*/inputs"))
    inputs = [Input("demo", cache / "demo"), Input("host", release.folder / "examples" / "host")]
    for folder in [*cases, *(folder.resolve() for folder in folders)]:
        new = Input(folder.parent.name if folder.name == "inputs" else folder.name, folder)
        twin = next((each for each in inputs if each.name == new.name), None)
        if twin is None:
            inputs.append(new)
        elif twin.digest() != new.digest():
            inputs.append(Input(f"{new.name}-{new.digest()}", folder))
    return inputs


def _compare(each: Input, release: Checkout, cache: Path, options: argparse.Namespace) -> bool:
    theirs, ours = cache / f"{each.name}-{each.digest()}", options.work.resolve() / each.name
    with FileLock(f"{theirs}.lock"):
        if not (theirs / "built").exists():
            each.build(release, theirs)
            (theirs / "built").touch()
    if not (options.no_build and each.warehouse(ours).exists()):
        each.build(THIS, ours)
    schema = "analytics_sfdr_marts" if each.is_host else "marts"
    with opened(each.warehouse(theirs), schema) as before, opened(each.warehouse(ours), schema) as after:
        lost, unlike = lost_names(before, after), unlike_rows(before, after, options.tolerance)
    differing = sorted({*lost, *unlike})
    print(f"{each.name}: {len(differing)} of {len(before.columns)} marts differ", flush=True)
    for mart in differing:
        print(f"  {mart}", *lost.get(mart, []), *unlike.get(mart, []), sep="\n    ")
    if differing:
        print(f"  Before: {each.warehouse(theirs)}\n  After: {each.warehouse(ours)}", flush=True)
    return not differing


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m compare", description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="further folders of inputs")
    parser.add_argument("--against", default=RELEASE, help="a commit, or an installed checkout; default %(default)s")
    parser.add_argument("--only", action="append", help="demo, host, or a case's or folder's name; may be repeated")
    parser.add_argument("--tolerance", type=float, default=1e-9, help="relative, for numbers; default %(default)s")
    parser.add_argument("--cache", type=Path, default=CACHE, help="where earlier commits and their warehouses are kept")
    parser.add_argument("--work", type=Path, default=CACHE.with_name("compared"), help="where this code builds")
    parser.add_argument("--no-build", action="store_true", help="compare the warehouses that are in --work already")
    options = parser.parse_args()
    if absent := [str(folder) for folder in options.folders if not folder.is_dir()]:
        parser.error(f"not a folder: {', '.join(absent)}")

    release = earlier(options.against, options.cache)
    cache = options.cache.resolve() / release.commit
    cache.mkdir(parents=True, exist_ok=True)
    inputs = {each.name: each for each in _inputs(release, cache, options.folders)}
    if unknown := [name for name in options.only or [] if name not in inputs]:
        parser.error(f"no input is called {', '.join(unknown)}. There are: {', '.join(inputs)}")
    agreeing = [_compare(inputs[name], release, cache, options) for name in options.only or inputs]
    sys.exit(not all(agreeing))


if __name__ == "__main__":
    main()
