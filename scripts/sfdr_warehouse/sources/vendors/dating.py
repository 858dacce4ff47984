"""The date of an extract whose rows have none."""

import re
from datetime import date

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, dates, dates_in, parse_date

_AS_OF = re.compile(r"\bas.?(of|at)\b|reference date|data date|stichtag|\bstand\b|a fecha|date de référence", re.I)


def extract_date(table: Table) -> date | None:
    """--as-of, else the one date of the title block, else that of the file's name. Table.formats says which."""
    if table.options.as_of:
        return table.options.as_of
    lines = [" ".join(filter(None, cells)) for number, cells in table.sheet.head if number < table.header_row]
    labelled = [line[match.end() :] for line in lines if (match := _AS_OF.search(line))]
    stated = [text for line in labelled for text in dates_in(line)[:1]] or [text for s in lines for text in dates_in(s)]
    for texts, origin in ((stated, "the title"), (_dates_in_name(table.sheet.file), "the file's name")):
        if not texts:
            continue
        days = {next(iter(clear_dates(text, table.options)), None) for text in texts}
        if len(days) == 1 and (day := days.pop()):
            table.formats["date"] = f"{day}, from {origin}"
            return day
        return None  # a weaker source must not settle what a better one leaves in doubt
    return None


def clear_dates(text: str, options: FileOptions) -> list[date]:
    """The dates in a text that can be read in one way only."""
    found = [part for part in dates_in(text) if options.date_order or not dates.is_ambiguous(part)]
    orders = (options.date_order or "dmy", *dates.ORDERS)
    return [next(day for order in orders if (day := parse_date(part, order))) for part in found]


def undated(table: Table) -> InputError:
    remedy = "Give --as-of, or as_of for this file in sfdr.yml."
    return table.error("The file does not clearly give the date that it describes", remedy)


def _dates_in_name(file: str) -> list[str]:
    """Only those with a full year: 12-10-24 could be anything."""
    return [text for text in dates_in(file.replace("_", "-")) if re.search(r"(19|20)\d\d", text)]
