"""Adding to an sfdr.yml as text, so that the user's comments, order and layout stay."""

import codecs
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

from sfdr_warehouse import paths
from sfdr_warehouse.config import read_config
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.loading.remedies import scalar

_HEADING = """\
# What `sfdr build` needs to know of this folder's files. To answer an open question, take the first "# " off
# its line, and write the answer after the colon. `sfdr init` adds new files and keeps what you wrote.
"""


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        content = path.read_bytes() if path.exists() else b""
        marks = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
        self._encoding = next((name for mark, name in marks.items() if content.startswith(mark)), "utf-8")
        text = content.decode(self._encoding)
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._original = text.replace("\r\n", "\n").removesuffix("\n") + "\n"
        self.text = self._original if text.strip() else _HEADING

    def append(self, key: str, lines: Sequence[str]) -> None:
        """Add lines to the list under a key. They are indented as if its dashes stood at the margin."""
        found = self._value(key)
        if found is None:
            self.text += f"{key}:\n"
            self._insert(len(self.text), lines, 2)
        elif isinstance(found, yaml.ScalarNode):
            self._insert(self._after(found, 0), lines, 2)
        else:
            found = self._block_list(key)
            indent = found.start_mark.column if found.value else 2
            self._insert(self._after(found, indent), lines, indent)

    def ignore(self, name: str) -> None:
        found = self._value("ignore")
        if isinstance(found, yaml.SequenceNode) and found.flow_style and found.value:
            self._splice(_end(found.value[-1]), f", {scalar(name)}")
        else:
            self.append("ignore", [f"- {scalar(name)}"])

    def complete(self, index: int, answers: Mapping[str, str], comments: Sequence[str]) -> None:
        """Add to an entry of `files`. A question that it has as a comment is not repeated, and goes once answered."""
        for option, answer in answers.items():
            entry = self._mapping(index)
            start, end = entry.start_mark.index, self._after(entry, entry.start_mark.column - 2)
            unanswered = re.sub(rf"(?m)^ *# {option}: +# (Needed|Optional): .*\n", "", self.text[start:end])
            self.text = self.text[:start] + unanswered + self.text[end:]
            entry = self._mapping(index)
            if entry.flow_style:
                self._splice(_end(entry.value[-1][1]), f", {option}: {scalar(answer)}")
            else:
                self._insert(self._after(entry), [f"{option}: {scalar(answer)}"], entry.start_mark.column)
        if comments:
            entry = self._mapping(index)
            end = self._after(entry, entry.start_mark.column - 2)
            present = self.text[entry.start_mark.index : end]
            if entry.flow_style:
                comments = ["# Answer inside the braces above.", *comments]
            new = [line for line in comments if line.partition(":  ")[0] not in present]
            self._insert(end, new, entry.start_mark.column)

    def save(self) -> bool:
        """Say whether anything was added."""
        if self.text == self._original:
            return False
        target = self.path.resolve()
        with paths.staging(target.parent) as folder:
            draft = folder / target.name
            draft.write_text(self.text, encoding=self._encoding, newline=self._newline)
            try:
                new = read_config(draft)
            except SfdrError:
                raise self._too_intricate() from None
            if target.exists():
                old = read_config(target)
                is_kept = len(old.entries) <= len(new.entries) and all(
                    before.pattern == after.pattern and after.options | before.options == after.options
                    for before, after in zip(old.entries, new.entries, strict=False)
                )
                if not is_kept or old.settings != new.settings or not set(old.ignore) <= set(new.ignore):
                    raise self._too_intricate()
                paths.copy_access(target, draft)
            os.replace(draft, target)
        return True

    def _value(self, key: str) -> yaml.Node | None:
        try:
            root = yaml.compose(self.text, yaml.BaseLoader)
            has_aliases = any(isinstance(token, yaml.AliasToken) for token in yaml.scan(self.text))
        except yaml.YAMLError:
            raise self._too_intricate() from None
        if not isinstance(root, yaml.MappingNode):
            return None
        if root.flow_style or has_aliases:
            raise self._too_intricate()
        return next((value for name, value in root.value if name.value == key), None)

    def _block_list(self, key: str) -> yaml.Node:
        """`[a, b]` has no room for comments, so its items move to lines of their own."""
        found = self._value(key)
        assert found
        if isinstance(found, yaml.SequenceNode) and found.flow_style:
            start, end = found.start_mark.index, found.end_mark.index
            if re.search(r"\s#", self.text[start:end]):
                raise self._too_intricate()
            items = [" ".join(self.text[item.start_mark.index : _end(item)].split("\n")) for item in found.value]
            self._insert(self._after(found), [f"- {item}" for item in items], 2)
            self.text = self.text[:start].rstrip(" ") + self.text[end:]
            return self._block_list(key)
        return found

    def _mapping(self, index: int) -> yaml.MappingNode:
        entry = self._block_list("files").value[index]
        if isinstance(entry, yaml.MappingNode):
            return entry
        self._splice(entry.start_mark.index, "path: ")
        return self._mapping(index)

    def _after(self, node: yaml.Node, indent: int | None = None) -> int:
        """The start of the line after a node, and after the comments under it that are indented further."""
        position = self.text.index("\n", _end(node) - 1) + 1
        comments = None if indent is None else re.compile(rf"( {{{indent + 1},}}#.*\n)*").match(self.text, position)
        return comments.end() if comments else position

    def _insert(self, position: int, lines: Sequence[str], indent: int) -> None:
        self._splice(position, "".join(f"{' ' * indent}{line}\n" for line in lines))

    def _splice(self, position: int, text: str) -> None:
        self.text = self.text[:position] + text + self.text[position:]

    def _too_intricate(self) -> InputError:
        return InputError(
            "It is written in a way that `sfdr init` cannot add to, and was left alone",
            "Put each key and each entry on a line of its own, without aliases. Or add by hand the lines that "
            "`sfdr load --dry-run` gives for the folder.",
            file=str(self.path),
        )


def comment(text: str) -> str:
    """YAML refuses control characters even here."""
    return "# " + "".join(char if char.isprintable() else " " for char in text)


def _end(node: yaml.Node) -> int:
    """Where a node's text ends. PyYAML's own mark for a block lies past the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return int(node.end_mark.index)
