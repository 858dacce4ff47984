"""Filling the templates. Everything is escaped, and each page carries its own style and script."""

import base64
import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from sfdr_warehouse.formatting import printable
from sfdr_warehouse.marts.changes import CAUSES
from sfdr_warehouse.report import showing

_TEMPLATES = Path(__file__).with_name("templates")


def render(template: str, **context: Any) -> str:
    return printable(_environment().get_template(template).render(context))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(showing.FILTERS)
    environment.policies["json.dumps_function"] = _as_json
    environment.tests["low"] = showing.is_low
    environment.globals.update(asset=_asset, causes=CAUSES, digest=_digest)
    return environment


def _as_json(data: object, **options: Any) -> str:
    """Escaped, a control character would pass for print and reach the page through its script."""

    def cleaned(value: object) -> object:
        if isinstance(value, dict):
            return {key: cleaned(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return [cleaned(each) for each in value]
        return printable(value) if isinstance(value, str) else value

    return json.dumps(cleaned(data), **options)


@cache
def _asset(name: str) -> Markup:
    return Markup((_TEMPLATES / name).read_text(encoding="utf-8"))


def _digest(name: str) -> Markup:
    """By this a page's content security policy allows our one script and no other."""
    return Markup("sha256-" + base64.b64encode(hashlib.sha256(_asset(name).encode()).digest()).decode())
