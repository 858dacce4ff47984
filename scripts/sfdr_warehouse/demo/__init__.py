"""The input folder of a made-up manager, written from a fixed seed."""

from importlib import resources
from pathlib import Path


def write_demo(folder: Path) -> None:
    """Write the sample files into `folder`, the same bytes every time. Files of the same names are replaced."""
    from sfdr_warehouse.demo.files import (
        books,
        eet,
        msci,
        periodic_texts,
        public,
        research,
        rules,
        sustainalytics,
        trucost,
    )

    folder.mkdir(parents=True, exist_ok=True)
    for layouts in (books, research, msci, sustainalytics, trucost, eet, public, rules, periodic_texts):
        layouts.write(folder)
    for name in ("README.md", "sfdr.yml"):
        (folder / name).write_bytes((resources.files(__name__) / "texts" / name).read_bytes())
