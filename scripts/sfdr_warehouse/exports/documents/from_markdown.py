"""Markdown as blocks. Tags stay text, and a link shows its address, since the documents are printed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from sfdr_warehouse.exports.documents.model import (
    Band,
    Block,
    Cell,
    Column,
    Heading,
    Listing,
    Paragraph,
    Span,
    Table,
    Text,
)

Quoting = Callable[[Span], Text]  # puts figures in the place of their names

_PARSER = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).enable("table")
_LOWEST_HEADING = 4
_NARROWEST, _WIDEST = 12, 60  # characters


def blocks(text: str, quoting: Quoting, level: int) -> list[Block]:
    """`level` is that of the text's own first headings, which are written with ##."""
    return list(_blocks(SyntaxTreeNode(_PARSER.parse(text)).children, quoting, level))


def _blocks(nodes: Sequence[SyntaxTreeNode], quoting: Quoting, level: int) -> Iterator[Block]:
    for node in nodes:
        match node.type:
            case "heading":
                title = "".join(span.text for span in _spans(node, quoting))
                yield Heading(title, min(level + max(int(node.tag[1]) - 2, 0), _LOWEST_HEADING))
            case "paragraph":
                yield Paragraph(_spans(node, quoting))
            case "bullet_list" | "ordered_list":
                items = [list(_blocks(item.children, quoting, level)) for item in node.children]
                yield Listing(items, int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None)
            case "table":
                yield _table(node, quoting)
            case "fence" | "code_block":
                yield Paragraph([Span(node.content.rstrip("\n"))])
            case _:
                yield from _blocks(node.children, quoting, level)


def _table(node: SyntaxTreeNode, quoting: Quoting) -> Table:
    rows = [row.children for group in node.children for row in group.children]
    titles, *cells = [[_spans(cell, quoting) for cell in row] for row in rows]
    columns = []
    for index, (header, title) in enumerate(zip(rows[0], titles, strict=True)):
        longest = max(sum(len(span.text) for span in row[index]) for row in (titles, *cells))
        is_right = "right" in str(header.attrs.get("style"))
        columns.append(Column("".join(span.text for span in title), min(max(longest, _NARROWEST), _WIDEST), is_right))
    lines: list[Band | list[Cell]] = [[*row] for row in cells]
    return Table(columns, lines, is_prose=True)


def _spans(parent: SyntaxTreeNode, quoting: Quoting, like: Span = Span("")) -> Text:  # noqa: B008
    spans: Text = []
    for node in parent.children:
        match node.type:
            case "text":
                spans += quoting(replace(like, text=node.content))
            case "code_inline":
                spans.append(replace(like, text=node.content))
            case "softbreak" | "hardbreak":
                spans.append(replace(like, text=" " if node.type == "softbreak" else "\n"))
            case "strong":
                spans += _spans(node, quoting, replace(like, style="strong"))
            case "em":
                spans += _spans(node, quoting, replace(like, is_italic=True))
            case "link" if node.markup != "autolink":
                address = _PARSER.normalizeLinkText(str(node.attrs["href"]))
                spans += [*_spans(node, quoting, like), replace(like, text=f" ({address})")]
            case _:
                spans += _spans(node, quoting, like)
    return spans
