"""The made-up manager's own words for its statement, in English and in Spanish."""

from sfdr_warehouse.demo.files.formats import Row
from sfdr_warehouse.demo.world.chance import MANAGER

# By section, metric and portfolio.
_WORDS: dict[tuple[str, str | None, str | None], tuple[str, str]] = {
    ("summary", None, "ENTITY"): (
        (
            f"{MANAGER} is a made-up firm, and this statement is a sample. It considers the principal adverse "
            "impacts of its investment decisions across seven funds and one pension mandate, which hold shares, "
            "bonds and buildings."
        ),
        (
            f"{MANAGER} es una entidad ficticia y esta declaración es una muestra. Tiene en cuenta las principales "
            "incidencias adversas de sus decisiones de inversión en siete fondos y un mandato de pensiones, que "
            "invierten en acciones, bonos e inmuebles."
        ),
    ),
    ("summary", None, None): (
        "This portfolio is made up, and its statement is a sample. The policies below are its manager's.",
        "Esta cartera es ficticia y su declaración es una muestra. Las políticas que siguen son las de su gestora.",
    ),
    ("policies", None, None): (
        (
            "The board approves the responsible investment policy each January, and the risk team applies it. "
            "Indicators are ranked by how severe and how lasting the harm is. Data comes from three vendors and "
            "from the firm's own research; gaps are shown as coverage and are never filled with zeros."
        ),
        (
            "El consejo aprueba cada enero la política de inversión responsable, y el equipo de riesgos la aplica. "
            "Los indicadores se ordenan por la gravedad y la duración del daño. Los datos proceden de tres "
            "proveedores y del análisis propio; las lagunas se muestran como cobertura y nunca se rellenan con ceros."
        ),
    ),
    ("engagement", None, None): (
        (
            "The firm votes at every meeting of the companies it holds and writes each year to its twenty largest "
            "emitters. After two years without progress it votes against the chair and reviews the holding."
        ),
        (
            "La entidad vota en todas las juntas de las empresas en cartera y escribe cada año a las veinte que más "
            "emiten. Tras dos años sin avances, vota contra la presidencia y revisa la posición."
        ),
    ),
    ("standards", None, None): (
        (
            "Investees are assessed against the UN Global Compact and the OECD Guidelines for Multinational "
            "Enterprises (indicators 10 and 11). Validated science-based targets are the measure of alignment with "
            "the Paris Agreement."
        ),
        (
            "Las empresas se evalúan frente al Pacto Mundial de las Naciones Unidas y las Líneas Directrices de la "
            "OCDE para Empresas Multinacionales (indicadores 10 y 11). La alineación con el Acuerdo de París se mide "
            "por los objetivos validados basados en la ciencia."
        ),
    ),
    ("historical_comparison", None, "ENTITY"): (
        "The figures for 2022 and 2023 are those published at the time, when fewer investees had data.",
        "Las cifras de 2022 y 2023 son las publicadas en su momento, cuando había datos de menos emisores.",
    ),
    ("historical_comparison", None, None): (
        "The portfolio's figures begin in 2024.",
        "Las cifras de la cartera comienzan en 2024.",
    ),
    ("other_indicators", None, None): (
        "The firm uses no indicators beyond those of Annex I.",
        "La entidad no utiliza más indicadores que los del anexo I.",
    ),
    ("explanation", "T1.15", None): ("Land use is left out.", "No se incluye el uso del suelo."),
    ("explanation", "T1.16", None): (
        "A country counts when it is under EU or UN sanctions. The sanctions here are made up.",
        "Un país cuenta cuando está sujeto a sanciones de la UE o de la ONU. Aquí las sanciones son ficticias.",
    ),
    ("actions", "T1.1", None): (
        "Ask the twenty largest emitters for a validated near-term target by the end of next year.",
        "Pedir a las veinte empresas que más emiten un objetivo validado a corto plazo antes del fin del próximo año.",
    ),
    ("actions", "T1.2", None): (
        "Cut the footprint by 7% a year on average, through engagement first and sales second.",
        "Reducir la huella un 7 % anual de media, primero mediante la implicación y después con ventas.",
    ),
    ("actions", "T1.4", None): (
        "Buy no new bonds of companies that are expanding coal power.",
        "No comprar nuevos bonos de empresas que estén ampliando la generación con carbón.",
    ),
    ("actions", "T1.10", None): (
        "Open an engagement within three months of a confirmed violation.",
        "Abrir un diálogo en los tres meses siguientes a una infracción confirmada.",
    ),
    ("actions", "T1.13", None): (
        "Vote against the nomination committee where under 30% of the board are women.",
        "Votar contra la comisión de nombramientos cuando haya menos de un 30 % de consejeras.",
    ),
    ("actions", "T1.14", None): (
        "Agree with the mandate's trustees on selling its holdings in this field.",
        "Acordar con la comisión de control del mandato la venta de sus posiciones en este ámbito.",
    ),
    ("actions", "T1.18", None): (
        "Renovate two buildings a year, starting with the lowest energy ratings.",
        "Rehabilitar dos inmuebles al año, empezando por los de peor calificación energética.",
    ),
    ("actions", "T2.4", None): (
        "Raise emission reduction plans at every meeting with a company that has none.",
        "Plantear un plan de reducción de emisiones en cada reunión con una empresa que no lo tenga.",
    ),
    ("actions", "T3.9", None): (
        "Write to every investee that has no human rights policy.",
        "Escribir a todas las empresas en cartera que carezcan de una política de derechos humanos.",
    ),
}


def rows(lei: str) -> list[Row]:
    return [
        ("section", "metric_id", "portfolio_id", "language", "text"),
        ("firm_name", None, None, None, f"{MANAGER} (made up)"),
        ("firm_name", None, None, "es", f"{MANAGER} (ficticia)"),
        ("firm_lei", None, None, None, lei),
        *((*key, code, text) for key, texts in _WORDS.items() for code, text in zip(("en", "es"), texts, strict=True)),
    ]
