name: Español
locale: es_ES
percent: "{}\_%"
euros: "{}\_€"
no_data: sin datos
not_applicable: no aplicable
units: {litres: litros}

page:
  title: Calculadora de impacto
  lead: Vea qué representa una inversión en uno de nuestros fondos, frente al mismo importe en su índice de referencia.
  made_up: "Demostración: estos fondos y todas sus cifras son ficticios."
  language: Idioma
  fund: Fondo
  amount: Importe invertido
  benchmark: Índice
  results: "{amount} en {fund}"
  no_script: La calculadora necesita JavaScript. Actívelo en su navegador.
  reading: Cómo leer estas cifras
  avoided: >-
    Lo «evitado» es una diferencia entre dos carteras: lo que representaría el mismo importe en el índice, menos lo que
    representa en el fondo. No es una reducción en el mundo real. Comprar un fondo no cambia lo que sus empresas emiten,
    consumen o pagan.
  extrapolated: >-
    Solo cuentan las posiciones en empresas. Las cifras se extrapolan de las empresas con datos a todo el importe, como
    si estuviera invertido por completo en empresas.
  nav: >-
    En las cifras de su importe solo cuentan las posiciones en empresas con datos. No se añade nada por el resto del
    fondo.
  attribution: >-
    A su importe se le atribuye la parte de cada empresa que financia. La cobertura es la proporción del valor invertido
    en empresas para la que hay datos.
  definitions: >-
    Las emisiones son las de alcance 1 y 2. El agua es el agua dulce consumida y los residuos son todos los generados,
    en ambos casos en las operaciones propias de la empresa. Los impuestos son el gasto de su cuenta de resultados.
  disclaimer: >-
    Estas cifras describen carteras pasadas. No son asesoramiento, ni una previsión, ni una medida de rentabilidad.
  origins: De dónde salen las equivalencias

facts:
  holdings: Cartera a
  benchmark: Índice de referencia
  data: Fecha de los datos de sus empresas
  companies: Parte del fondo en empresas
  no_benchmark: Ninguno
  no_benchmark_holdings: sin datos para esta fecha

badges: {better: Mejor, worse: Peor, equal: Igual, mixed: Dispar}
difference: {label: "Diferencia: {}", points: "{} p. p."}

sentences:
  better: "El fondo obtiene un resultado mejor que su índice: {}."
  worse: "El fondo obtiene un resultado peor que su índice: {}."
  better_mixed: "El fondo obtiene un resultado peor que su índice por euro invertido, aunque {}."
  worse_mixed: "El fondo supera a su índice por euro invertido, pero es peor para el tamaño de sus empresas: {}."
  equal: El fondo iguala a su índice.
  point: "{} punto porcentual"
  points: "{} puntos porcentuales"
  relative: "un {}"
  no_companies: El fondo no tiene posiciones conocidas en empresas, así que esta medida no se aplica.
  no_data: No hay datos de esta medida para las empresas del fondo.
  no_level: No hay datos para una comparación con el índice.
  no_benchmark: No hay un índice con el que comparar el fondo.
  no_benchmark_data: El índice no tiene datos de esta medida, así que no hay comparación.

no_impact:
  does_not_scale: Es igual para cualquier importe.
  no_comparison: Sin la cifra del índice no hay diferencia que mostrar para su importe.
  no_data: Faltan los datos necesarios para su importe.

coverage:
  fund: "Cobertura: fondo {}."
  with_benchmark: "Cobertura: fondo {}, índice {}."
  both: "{} ({} para el importe)"
  low_fund: "Cobertura baja: solo hay datos del {} del valor en empresas del fondo. La cifra no es fiable."
  low_benchmark: "Cobertura baja: la comparación se basa solo en el {} del valor en empresas del índice."

kpis:
  emissions:
    title: Gases de efecto invernadero
    measure: Toneladas de CO₂e por millón de euros invertido
    caption_less: de emisiones de CO₂e evitadas al año frente al índice
    caption_more: más de CO₂e al año que el índice
    caption_level: toneladas de CO₂e al año por millón de euros invertido
    lower: sus emisiones por euro invertido son {} menores
    higher: sus emisiones por euro invertido son {} mayores
    equivalents:
      petrol_litres: ["Equivale a quemar {} litro de gasolina.", "Equivale a quemar {} litros de gasolina."]
      petrol_tankers:
        ["Equivale a quemar {} camión cisterna de gasolina.", "Equivale a quemar {} camiones cisterna de gasolina."]
  renewable_energy:
    title: Energía renovable
    measure: Parte renovable de la energía consumida
    caption_own: de energía renovable al año, su parte de la que consumen las empresas
    caption_level: de la energía de las empresas es renovable
    lower: la parte renovable de la energía de sus empresas es {} menor
    higher: la parte renovable de la energía de sus empresas es {} mayor
    equivalents:
      solar_panel_days: ["Lo que produce un panel solar en {} día.", "Lo que produce un panel solar en {} días."]
      solar_panel_months: ["Lo que produce un panel solar en {} mes.", "Lo que produce un panel solar en {} meses."]
      solar_panel_years: ["Lo que produce {} panel solar en un año.", "Lo que producen {} paneles solares en un año."]
  waste:
    title: Residuos
    measure: Toneladas por millón de euros de ingresos
    caption_less: de residuos evitados al año frente al índice
    caption_more: más de residuos al año que el índice
    caption_level: toneladas de residuos por millón de euros de ingresos
    lower: los residuos de sus empresas por euro de ingresos son {} menores
    higher: los residuos de sus empresas por euro de ingresos son {} mayores
    equivalents:
      pet_bottles: ["El peso de {} botella de plástico.", "El peso de {} botellas de plástico."]
      person_days: ["Lo que desecha una persona en {} día.", "Lo que desecha una persona en {} días."]
      person_months: ["Lo que desecha una persona en {} mes.", "Lo que desecha una persona en {} meses."]
      person_years: ["Lo que desecha una persona en {} año.", "Lo que desecha una persona en {} años."]
  water:
    title: Agua
    measure: Metros cúbicos por millón de euros de ingresos
    caption_less: de consumo de agua evitado al año frente al índice
    caption_more: más de agua al año que el índice
    caption_level: metros cúbicos de agua por millón de euros de ingresos
    lower: el consumo de agua de sus empresas por euro de ingresos es {} menor
    higher: el consumo de agua de sus empresas por euro de ingresos es {} mayor
    equivalents:
      person_days: ["Lo que consume una persona en {} día.", "Lo que consume una persona en {} días."]
      person_years: ["Lo que consume {} persona en un año.", "Lo que consumen {} personas en un año."]
      olympic_pools: ["Llenaría {} piscina olímpica.", "Llenaría {} piscinas olímpicas."]
  tax:
    title: Impuestos pagados
    measure: Impuestos sobre el beneficio antes de impuestos
    caption_own: de impuestos al año, su parte de lo que pagan las empresas
    caption_level: del beneficio de las empresas se destina a impuestos
    lower: el tipo impositivo de sus empresas es {} menor
    higher: el tipo impositivo de sus empresas es {} mayor
    equivalent: De ellos, un presupuesto público destina unos {education_eur} a educación y {health_eur} a sanidad.
  women_on_board:
    title: Mujeres en el consejo
    measure: Proporción de mujeres en los consejos
    caption_level: de los puestos en los consejos los ocupan mujeres
    lower: la proporción de consejeras en sus empresas es {} menor
    higher: la proporción de consejeras en sus empresas es {} mayor

# By the mart's English text, so that a factor that is changed is never shown with its old origin.
origins:
  "MITECO 2023: 2.25 kg of CO2e per litre of petrol": "MITECO 2023: 2,25 kg de CO₂e por litro de gasolina"
  "MITECO 2023, for a tanker of 25,000 litres": "MITECO 2023, para una cisterna de 25.000 litros"
  "A 415 W SunPower panel: 2 kWh a day": "Un panel SunPower de 415 W: 2 kWh al día"
  "A 415 W SunPower panel: a twelfth of 730 kWh": "Un panel SunPower de 415 W: la doceava parte de 730 kWh"
  "A 415 W SunPower panel: 730 kWh a year": "Un panel SunPower de 415 W: 730 kWh al año"
  "Ecoembes: a PET bottle weighs 33.3 g": "Ecoembes: una botella de PET pesa 33,3 g"
  "INE: 473.3 kg of waste per person and year in Spain, over 365 days":
    "INE: 473,3 kg de residuos por persona y año en España, entre 365 días"
  "INE: 473.3 kg of waste per person and year in Spain, over 12 months":
    "INE: 473,3 kg de residuos por persona y año en España, entre 12 meses"
  "INE: 473.3 kg of waste per person and year in Spain": "INE: 473,3 kg de residuos por persona y año en España"
  "INE: 128 litres per person and day in Spain": "INE: 128 litros por persona y día en España"
  "INE: 128 litres per person and day in Spain, for 365 days":
    "INE: 128 litros por persona y día en España, durante 365 días"
  "FINA: an Olympic pool holds 2,500 m3": "FINA: una piscina olímpica contiene 2.500 m³"
  "World Bank: 13.7% of public spending goes to education":
    "Banco Mundial: el 13,7 % del gasto público se destina a educación"
  "World Bank: 10.9% of public spending goes to health":
    "Banco Mundial: el 10,9 % del gasto público se destina a sanidad"
