"""dbt's selectors for what each input reaches. See docs/scaling.md.

An input is a raw table, such as `waivers`, or one setting, such as `settings.strict`.
"""

from collections.abc import Collection, Iterator
from typing import Any

ALWAYS = "always"  # the input of whatever reads more than the raw tables
SETTINGS = "settings."
RANKED_RULES = "policy_rules.ranked"  # the fields that any rule ranks

Json = dict[str, Any]


def selectors(manifest: Json, inputs: Collection[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {name: [] for name in (*inputs, ALWAYS)}
    for key, source in manifest["sources"].items():
        table = source["identifier"].lower() if source["schema"] == "raw" else ALWAYS
        if table == "settings":
            for name in inputs:
                if name.startswith(SETTINGS):
                    found[name] += _readers(manifest, key, name.removeprefix(SETTINGS))
        elif table == "policy_rules":
            for node in filter(None, map(manifest["nodes"].get, manifest["child_map"][key])):
                part = RANKED_RULES if "only_ranked_rules" in node["tags"] else table
                found.setdefault(part, []).append(f"{node['name']}+")
        elif table != "loads":  # a load counts as part of each of its rows
            found.get(table, found[ALWAYS]).append(f"source:{source['source_name']}.{source['name']}+")
    for node in manifest["nodes"].values():
        if ALWAYS in node["tags"] or node.get("language") == "python":
            found[ALWAYS].append(f"{node['name']}+")
    return found


def _readers(manifest: Json, key: str, setting: str) -> Iterator[str]:
    """Every reader of the settings with all that follows it, unless its tags say that less will do."""
    for child in manifest["child_map"][key]:
        if node := manifest["nodes"].get(child):
            name, tags = node["name"], node["tags"]
            if "all_settings" in tags:
                yield from (name, *_readers(manifest, child, setting))
            elif "empty_or_stops" in tags:  # so what follows it never sees a change
                yield from (name, f"{name}+1,resource_type:test")
            elif f"setting_{setting}" in tags or not any(tag.startswith("setting_") for tag in tags):
                yield f"{name}+"
