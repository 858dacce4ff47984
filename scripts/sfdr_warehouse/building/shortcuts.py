"""Work that dbt's libraries repeat to no effect. Without these shortcuts a build is the same, and slower."""

import importlib
from types import CodeType
from typing import Any

import jinja2


def take_shortcuts() -> None:
    _compile_each_template_once()
    _take_plain_defaults_as_they_are()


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


def _take_plain_defaults_as_they_are() -> None:
    """For the schemas by which dbt validates, mashumaro generates a class only to serialise each field's default."""
    schema: Any = importlib.import_module("mashumaro.jsonschema.schema")
    if serialise := getattr(schema, "_default", None):

        def default(kind: Any, value: Any, *others: Any) -> Any:
            return value if value is None or type(value) in (bool, int, str) else serialise(kind, value, *others)

        schema._default = default
