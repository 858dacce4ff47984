"""Work that dbt's libraries repeat to no effect. Without these shortcuts a build is the same, and slower."""

import importlib
import re
from collections.abc import Callable
from types import CodeType
from typing import Any

import jinja2

# Comments, and then the keyword that opens the query.
_OPENING = re.compile(r"(?:\s|--[^\n]*\n)*+(with(?:\s+recursive)?|select)\s", re.IGNORECASE)


def take_shortcuts() -> None:
    _compile_each_template_once()
    _parse_each_macro_once()
    _take_plain_defaults_as_they_are()
    _find_the_with_in_the_opening_alone()


def _compile_each_template_once() -> None:
    """dbt compiles a model to parse it and again to run it, and a description or a hook each time that it is used."""
    compile_anew = jinja2.Environment.compile
    compiled: dict[tuple[Any, ...], CodeType] = {}

    def compile_once(self: jinja2.Environment, source: Any, *arguments: Any, **options: Any) -> Any:
        if arguments or options or not isinstance(source, str) or not type(self).__module__.startswith("dbt"):
            return compile_anew(self, source, *arguments, **options)
        key = (type(self), *self.extensions, source)
        if key not in compiled:
            compiled[key] = compile_anew(self, source)
        return compiled[key]

    jinja2.Environment.compile = compile_once  # type: ignore[method-assign]


def _parse_each_macro_once() -> None:
    """dbt parses a macro for its name, and again for the macros that it calls. It changes neither tree."""
    parse_anew = jinja2.Environment.parse
    trees: dict[tuple[Any, ...], jinja2.nodes.Template] = {}

    def parse_once(self: jinja2.Environment, source: str, *arguments: Any, **options: Any) -> Any:
        if arguments or options or not type(self).__module__.startswith("dbt"):
            return parse_anew(self, source, *arguments, **options)
        key = (type(self), *self.extensions, source)
        if key not in trees:
            trees[key] = parse_anew(self, source)
        return trees[key]

    jinja2.Environment.parse = parse_once  # type: ignore[method-assign]


def _take_plain_defaults_as_they_are() -> None:
    """For the schemas by which dbt validates, mashumaro generates a class only to serialise each field's default."""
    schema: Any = importlib.import_module("mashumaro.jsonschema.schema")
    if serialise := getattr(schema, "_default", None):

        def default(kind: Any, value: Any, *others: Any) -> Any:
            return value if value is None or type(value) in (bool, int, str) else serialise(kind, value, *others)

        schema._default = default


def _find_the_with_in_the_opening_alone() -> None:
    """To put ephemeral models before a query, dbt has sqlparse group all of it."""
    compilation: Any = importlib.import_module("dbt.compilation")
    if inject := getattr(compilation, "inject_ctes_into_sql", None):
        compilation.inject_ctes_into_sql = lambda sql, ctes: inject_into_opening(inject, sql, ctes)


def inject_into_opening(inject: Callable[[str, Any], str], sql: str, ctes: Any) -> str:
    opening = _OPENING.match(sql)
    if not ctes or not opening:
        return inject(sql, ctes)
    return inject(f"{opening[0]}x", ctes).removesuffix("x") + sql[opening.end() :]
