"""The manual's links lead somewhere, and so do the names of its pages in the code."""

import re

import pytest

from sfdr_warehouse.project import PROJECT_DIR

MANUAL = sorted((PROJECT_DIR / "docs").glob("*.md"))
PAGES = [PROJECT_DIR / "README.md", PROJECT_DIR / "examples" / "policies" / "README.md", *MANUAL]


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))


def links(page):
    return re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(PROJECT_DIR).as_posix())
def test_every_link_and_anchor_resolves(page):
    assert [link for link in links(page) if not resolves(page, link)] == []


def test_the_readme_leads_to_every_page():
    assert {f"docs/{page.name}" for page in MANUAL} <= set(links(PROJECT_DIR / "README.md"))


def test_the_pages_that_the_code_names_exist():
    files = [PROJECT_DIR / "dbt_project.yml"]
    for folder in ("scripts", "macros", "models"):
        files += [file for file in (PROJECT_DIR / folder).rglob("*") if file.suffix in (".py", ".sql", ".yml")]
    named = {name for file in files for name in re.findall(r"docs/([\w-]+\.md)", file.read_text(encoding="utf-8"))}
    assert named and named <= {page.name for page in MANUAL}
