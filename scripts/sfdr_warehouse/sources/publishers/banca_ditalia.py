"""Banca d'Italia's daily exchange rates: a row per country and day, with the currencies that the ECB lacks."""

import re

from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.reading import Sheet, Table, is_missing, read_numbers, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers import ecb
from sfdr_warehouse.sources.publishers.shapes import header_with, keep_rows, position

_HEADERS = (
    ("iso_code", "codice_iso"),
    ("rate", "quotazione"),
    ("rate_convention", "convenzione_di_cambio"),
    ("reference_date_cet", "reference_date", "data_di_riferimento_cet", "data_di_riferimento"),
)


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = header_with(sheet, context.options, *_HEADERS)
    if header is None:
        return None
    table = Table(sheet, header, context.options, context.connection)
    code, rate, convention, day = (position(table, names) for names in _HEADERS)
    unquoted = [text for text in table.distinct(f"c{rate}") if is_missing(text) or text.upper() in ("N.A.", "N.D.")]
    keep_rows(table, f"c{rate} is not null and not {sql.one_of(f'c{rate}', unquoted)}")
    per_euro = [text for text in table.distinct(f"c{convention}") if re.search(r"(?i)\b(for|per) (1|un) euro\b", text)]
    is_other = f"not coalesce({sql.one_of(f'c{convention}', per_euro)}, false)"
    table.refuse(is_other, convention, "{} is not a rate per euro", "Download the rates against the euro.")
    is_code = f"coalesce(regexp_full_match(c{code}, '[A-Z]{{3}}'), false)"
    table.refuse(f"not {is_code}", code, "{} is not a currency", "Use an ISO code such as TWD.")
    # Countries that share a currency repeat its rate.
    rates = f"""(select min(source_row) as source_row, label, rate_date, number from (
        select source_row, c{code} as label, {ecb.dates(table, day)} as rate_date,
            {read_numbers(table, [rate])[rate].sql} as number from {table.rows}
        ) where label != 'EUR' group by all)"""
    mapped = {code: "currency", rate: "per_eur", convention: "convention", day: "date"}
    return [ecb.delivery(table, rates, mapped, lambda _: rate, "banca_ditalia", "Banca d'Italia exchange rates")]
