"""The input folder of a made-up manager, written from a fixed seed."""

from importlib import resources
from pathlib import Path

TEMPLATE = "texts/template.docx"


def write_demo(folder: Path) -> None:
    """Write the sample files into `folder`, the same bytes every time. Files of the same names are replaced."""
    from sfdr_warehouse.demo.files import (
        books,
        eet,
        engagements,
        letterhead,
        msci,
        public,
        research,
        rules,
        sustainalytics,
        trucost,
    )

    folder.mkdir(parents=True, exist_ok=True)
    for layouts in (books, research, msci, sustainalytics, trucost, eet, public, rules, engagements, letterhead):
        layouts.write(folder)
    (folder / "texts").mkdir(exist_ok=True)
    for file in (resources.files(__name__) / "texts").iterdir():
        is_own = file.name in ("README.md", "sfdr.yml")
        (folder / ("" if is_own else "texts") / file.name).write_bytes(file.read_bytes())
