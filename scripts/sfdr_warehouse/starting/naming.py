"""A portfolio's id, proposed from the name of its file."""

import re
import unicodedata
from collections.abc import Collection
from datetime import date
from itertools import count
from pathlib import PurePosixPath

_DATE = re.compile(
    r"(?<![A-Z0-9])((19|20)\d\d(_?[01]\d(_?[0-3]\d)?|_?[QH][1-4])?|[0-3]\d_?[0-3]\d_?(19|20)\d\d|[QH][1-4](_?\d\d)?"
    r"|JAN(UARY)?|FEB(RUARY)?|MAR(CH)?|APR(IL)?|MAY|JUNE?|JULY?|AUG(UST)?|SEP(TEMBER)?|OCT(OBER)?|NOV(EMBER)?|DEC(EMBER)?)"
    r"(?![A-Z0-9])"
)
_SAYS_NOTHING = {"HOLDINGS", "POSITIONS", "EXPORT", "DOWNLOAD", "DAILY", "CSV", "XLSX", "ENTITY"}


def propose(name: str, dates: Collection[date], taken: Collection[tuple[str, date]]) -> str:
    """Without its dates, so that a fund's quarters share one id, unless that id has holdings for these dates."""
    plain = unicodedata.normalize("NFKD", str(PurePosixPath(name).with_suffix(""))).upper()
    whole = "_".join(re.findall(r"[^\W_]+", "".join(char for char in plain if not unicodedata.combining(char))))
    words = [word for word in _DATE.sub("", whole).split("_") if word and word not in _SAYS_NOTHING]
    short = "_".join(words) or "PORTFOLIO"

    def is_free(proposal: str) -> bool:
        return proposal not in ("", "ENTITY") and not any((proposal, day) in taken for day in dates)

    numbered = (f"{short}_{number}" for number in count(2))
    return next(filter(is_free, (short, whole)), None) or next(filter(is_free, numbered))
