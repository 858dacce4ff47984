"""What the manager says in its funds' periodic reports, in English and in Spanish."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import Row, write_csv

# By portfolio (None for all) and section.
_TEXTS = {
    ("GLOBAL_EQUITY", "attainment"): (
        "This made-up fund promoted lower carbon emissions and respect for international norms of business conduct. "
        "It did so by screening every company before purchase and each quarter. No derivatives were used to that end.",
        "Este fondo ficticio promovió la reducción de las emisiones de carbono y el respeto de las normas "
        "internacionales de conducta empresarial. Para ello examinó cada empresa antes de comprarla y cada trimestre. "
        "No se utilizaron derivados con ese fin.",
    ),
    ("SUSTAINABLE", "attainment"): (
        "This made-up fund aims to invest in companies whose products help to limit climate change or meet basic "
        "social needs. The indicators below show how far it did. No derivatives were used to that end.",
        "Este fondo ficticio tiene por objetivo invertir en empresas cuyos productos ayudan a limitar el cambio "
        "climático o cubren necesidades sociales básicas. Los indicadores siguientes muestran en qué medida lo logró. "
        "No se utilizaron derivados con ese fin.",
    ),
    (None, "indicator_assurance"): (
        "No indicator has been assured by an auditor or reviewed by a third party.",
        "Ningún indicador ha sido verificado por un auditor ni revisado por un tercero.",
    ),
    (None, "objectives"): (
        "The sustainable investments served climate change mitigation, health and education, through the revenue "
        "that the companies earn from such products.",
        "Las inversiones sostenibles contribuyeron a la mitigación del cambio climático, la salud y la educación, a "
        "través de los ingresos que las empresas obtienen de esos productos.",
    ),
    (None, "no_harm"): (
        "A company counts as sustainable only if it passes the firm's exclusions and its limits on adverse impacts.",
        "Una empresa solo se considera sostenible si supera las exclusiones de la gestora y sus límites de incidencias "
        "adversas.",
    ),
    (None, "adverse_indicators"): (
        "Limits apply to carbon intensity within each sector, board diversity, violations of norms and controversial "
        "weapons.",
        "Se aplican límites a la intensidad de carbono dentro de cada sector, la diversidad del consejo, las "
        "infracciones de normas y las armas controvertidas.",
    ),
    (None, "guidelines"): (
        "Yes. A company with a confirmed violation of either does not count as sustainable.",
        "Sí. Una empresa con una infracción confirmada de cualquiera de ellos no se considera sostenible.",
    ),
    (None, "adverse_impacts"): (
        "The managers reviewed the indicators below each quarter, and engaged with the largest contributors.",
        "Los gestores revisaron cada trimestre los indicadores siguientes y dialogaron con las empresas que más "
        "contribuyen a ellos.",
    ),
    (None, "taxonomy"): (
        "No auditor or third party has reviewed the alignment. It rests on what investees and funds have reported.",
        "Ningún auditor ni tercero ha revisado el ajuste, que se basa en lo declarado por las empresas y los fondos.",
    ),
    (None, "not_aligned"): (
        "Many of the companies are outside the EU or in activities that the Taxonomy does not cover.",
        "Muchas de las empresas están fuera de la UE o realizan actividades que la taxonomía no abarca.",
    ),
    (None, "other"): (
        "Cash was held for liquidity, derivatives for hedging and the rest for diversification. No further "
        "safeguards applied.",
        "El efectivo se mantuvo por liquidez, los derivados como cobertura y el resto para diversificar. No se "
        "aplicaron otras garantías.",
    ),
    (None, "actions"): (
        "The firm voted at every meeting, and asked the largest emitters for validated targets.",
        "La gestora votó en todas las juntas y pidió objetivos validados a las empresas con mayores emisiones.",
    ),
    ("SUSTAINABLE", "benchmark"): (
        "The fund is measured against a made-up index, whose method is at https://fablemere.example/indices.",
        "El fondo se compara con un índice ficticio, cuya metodología figura en https://fablemere.example/indices.",
    ),
    ("SUSTAINABLE", "benchmark_difference"): (
        "In this sample it does not differ: it holds the whole made-up market.",
        "En esta muestra no difiere: incluye todo el mercado ficticio.",
    ),
    ("SUSTAINABLE", "benchmark_performance"): (
        "The fund returned a made-up 6.1%, and the index 6.8%.",
        "El fondo obtuvo una rentabilidad ficticia del 6,1\N{NO-BREAK SPACE}% y el índice, del 6,8\N{NO-BREAK SPACE}%.",
    ),
    ("SUSTAINABLE", "broad_index"): (
        "The broad market index is the reference benchmark, so the comparison is the same.",
        "El índice general de mercado es el índice de referencia, por lo que la comparación es la misma.",
    ),
}


def write(folder: Path) -> None:
    rows: list[Row] = [("section", "portfolio_id", "language", "text")]
    for (portfolio, name), texts in _TEXTS.items():
        rows += [(f"periodic_{name}", portfolio, code, text) for code, text in zip(("en", "es"), texts, strict=True)]
    write_csv(folder / "rules" / "periodic_texts.csv", rows)
