"""The manual's table of settings is written from their declarations: WRITE_DOCS=1 pytest -k settings_manual"""

import os
import re

from sfdr_warehouse import settings
from sfdr_warehouse.project import PROJECT_DIR

VALUES = {
    "boolean": "`true`, `false`",
    "integer": "whole, {minimum} to {maximum}",
    "number": "{minimum} to {maximum}",
    "date": "a date, such as `2025-07-01`",
    "size": "100MB or more",
    "indicator_list": "indicator ids",
    "source_list": "sources",
    "source_map": "field: sources",
    "exclusion_list": "fields and metrics",
    "metric_list": "metrics and shares",
    "pai_list": "metrics, `statement`, `none`",
    "policy_map": "fund: settings",
}


def row(name, setting):
    default = f"`{setting['default_value']}`" if setting["default_value"] else "none"
    values = ", ".join(f"`{word}`" for word in setting["choices"].split()) or VALUES[setting["type"]].format(**setting)
    meaning = setting["description"] + (f". See [{setting['see']}]({setting['see']})" if setting["see"] else "")
    return f"| `{name}` | {default} | {values} | {'yes' if name in settings.OF_A_FUND else ''} | {meaning} |\n"


def test_the_manual_lists_the_settings_as_they_are_declared():
    path = PROJECT_DIR / "docs" / "settings.md"
    table = "| Setting | Default | Values | By fund | Meaning |\n|---|---|---|---|---|\n"
    table += "".join(row(*each) for each in settings.definitions().items())
    if os.environ.get("WRITE_DOCS"):
        text = re.sub(r"\| Setting \|.*\n(\|.*\n)+", lambda _: table, path.read_text(encoding="utf-8"))
        path.write_text(text, encoding="utf-8")
    assert table in path.read_text(encoding="utf-8")


def test_every_default_is_a_value_that_its_setting_can_take():
    given = {name: value for name, value in settings.defaults().items() if value}
    assert settings.validate(given, "the defaults") == given
