# Traducción hecha por un modelo de lenguaje, sin cotejar con el Diario Oficial de la Unión Europea.
# A model-made translation, not checked against the Official Journal. Once you have checked it, set notice to "".
name: Español
locale: es_ES
notice: >-
  La redacción en español es una traducción hecha por un modelo de lenguaje. Debe cotejarse con el texto del
  Reglamento Delegado (UE) 2022/1288 publicado en el Diario Oficial de la Unión Europea.
percent: "{}\_%"
amounts: {units: "{number}\_EUR", millions: "{number} millones EUR"}
no_data: sin datos
not_applicable: no aplicable

document:
  made_up: "Datos de muestra: la entidad, sus inversiones y todas las cifras son ficticias."
  made_up_short: Datos ficticios
  draft: BORRADOR
  draft_title: "Borrador: {title}"
  page: Página
  missing: "[Falta: {what}]"
  published: Publicado el {day}.
  restated: "Reformulado: {reason}."
  texts_added: Los textos que faltaban entonces se han añadido después.

units:
  tCO2e: tCO₂e
  tCO2e per EUR m invested: tCO₂e por millón EUR invertido
  tCO2e per EUR m revenue: tCO₂e por millón EUR de ingresos
  tCO2e per EUR m GDP: tCO₂e por millón EUR de PIB
  GWh per EUR m revenue: GWh por millón EUR de ingresos
  t per EUR m invested: t por millón EUR invertido
  m3 per EUR m revenue: m³ por millón EUR de ingresos
  GWh per m2: GWh por m²
  per million hours worked: por millón de horas trabajadas
  countries: países
  ratio: ratio
  score: puntuación
  days per EUR m invested: días por millón EUR invertido
  days per company: días por empresa
  incidents per EUR m invested: incidentes por millón EUR invertido
  incidents per company: incidentes por empresa
  cases per EUR m invested: casos por millón EUR invertido
  cases per company: casos por empresa
  convictions per EUR m invested: condenas por millón EUR invertido
  convictions per company: condenas por empresa
  fines per EUR m invested: multas por millón EUR invertido
  fines per company: multas por empresa
  EUR per EUR m invested: EUR por millón EUR invertido
  EUR per company: EUR por empresa

themes:
  Greenhouse gas emissions: Emisiones de gases de efecto invernadero
  Biodiversity: Biodiversidad
  Water: Agua
  Waste: Residuos
  Social and employee matters: Asuntos sociales y laborales
  Environmental: Medioambientales
  Social: Sociales
  Fossil fuels: Combustibles fósiles
  Energy efficiency: Eficiencia energética
  Emissions: Emisiones
  Energy performance: Rendimiento energético
  Water, waste and material emissions: Agua, residuos y emisiones de materiales
  Green securities: Valores verdes
  Energy consumption: Consumo de energía
  Resource consumption: Consumo de recursos
  Human Rights: Derechos humanos
  Human rights: Derechos humanos
  Anti-corruption and anti-bribery: Lucha contra la corrupción y el soborno
  Governance: Gobernanza

indicators:
  T1.1: Emisiones de GEI
  T1.2: Huella de carbono
  T1.3: Intensidad de GEI de las empresas en las que se invierte
  T1.4: Exposición a empresas activas en el sector de los combustibles fósiles
  T1.5: Proporción de consumo y producción de energía no renovable
  T1.6: Intensidad de consumo de energía por sector de alto impacto climático
  T1.7: Actividades que afectan negativamente a zonas sensibles en cuanto a la biodiversidad
  T1.8: Emisiones al agua
  T1.9: Ratio de residuos peligrosos y residuos radiactivos
  T1.10: Infracciones de los principios del Pacto Mundial de las Naciones Unidas y de las Líneas Directrices de la Organización de Cooperación y Desarrollo Económicos (OCDE) para Empresas Multinacionales
  T1.11: Ausencia de procesos y mecanismos de cumplimiento para realizar un seguimiento del cumplimiento de los principios del Pacto Mundial de las Naciones Unidas y de las Líneas Directrices de la OCDE para Empresas Multinacionales
  T1.12: Brecha salarial de género, sin ajustar
  T1.13: Diversidad de género del consejo de administración
  T1.14: Exposición a armas controvertidas (minas antipersonas, municiones en racimo, armas químicas y armas biológicas)
  T1.15: Intensidad de GEI
  T1.16: Países receptores de la inversión sujetos a infracciones sociales
  T1.17: Exposición a combustibles fósiles a través de activos inmobiliarios
  T1.18: Exposición a activos inmobiliarios energéticamente ineficientes
  T2.1: Emisiones de contaminantes inorgánicos
  T2.2: Emisiones de contaminantes atmosféricos
  T2.3: Emisiones de sustancias que agotan la capa de ozono
  T2.4: Inversiones en empresas sin iniciativas de reducción de las emisiones de carbono
  T2.5: Desglose del consumo de energía por tipo de fuente de energía no renovable
  T2.6: Consumo y reciclado de agua
  T2.7: Inversiones en empresas sin políticas de gestión del agua
  T2.8: Exposición a zonas de alto estrés hídrico
  T2.9: Inversiones en empresas que fabrican productos químicos
  T2.10: Degradación de las tierras, desertificación y sellado del suelo
  T2.11: Inversiones en empresas sin prácticas agrícolas o de uso de la tierra sostenibles
  T2.12: Inversiones en empresas sin prácticas sostenibles en relación con los océanos y los mares
  T2.13: Ratio de residuos no reciclados
  T2.14: Especies naturales y zonas protegidas
  T2.15: Deforestación
  T2.16: Proporción de valores no emitidos con arreglo a la legislación de la Unión sobre bonos medioambientalmente sostenibles
  T2.17: Proporción de bonos no emitidos con arreglo a la legislación de la Unión sobre bonos medioambientalmente sostenibles
  T2.18: Emisiones de GEI
  T2.19: Intensidad de consumo de energía
  T2.20: Producción de residuos en las operaciones
  T2.21: Consumo de materias primas para obras nuevas y renovaciones importantes
  T2.22: Artificialización del suelo
  T3.1: Inversiones en empresas sin políticas de prevención de accidentes de trabajo
  T3.2: Tasa de accidentes
  T3.3: Número de días perdidos por lesiones, accidentes, muertes o enfermedad
  T3.4: Ausencia de un código de conducta para proveedores
  T3.5: Ausencia de un mecanismo de tramitación de quejas o reclamaciones sobre asuntos laborales
  T3.6: Protección insuficiente de los denunciantes
  T3.7: Incidentes de discriminación
  T3.8: Ratio excesiva de remuneración del consejero delegado
  T3.9: Ausencia de una política de derechos humanos
  T3.10: Ausencia de diligencia debida
  T3.11: Ausencia de procesos y medidas para prevenir la trata de seres humanos
  T3.12: Operaciones y proveedores con riesgo significativo de incidentes de trabajo infantil
  T3.13: Operaciones y proveedores con riesgo significativo de incidentes de trabajo forzoso u obligatorio
  T3.14: Número de casos detectados de problemas e incidentes graves de derechos humanos
  T3.15: Ausencia de políticas de lucha contra la corrupción y el soborno
  T3.16: Casos de medidas insuficientes ante el incumplimiento de las normas de lucha contra la corrupción y el soborno
  T3.17: Número de condenas e importe de las multas por infringir las leyes de lucha contra la corrupción y el soborno
  T3.18: Puntuación media en desigualdad de ingresos
  T3.19: Puntuación media en libertad de expresión
  T3.20: Desempeño medio en derechos humanos
  T3.21: Puntuación media en corrupción
  T3.22: Países y territorios no cooperadores a efectos fiscales
  T3.23: Puntuación media en estabilidad política
  T3.24: Puntuación media en Estado de Derecho

metrics:
  T1.1.scope_1: Emisiones de GEI de alcance 1
  T1.1.scope_2: Emisiones de GEI de alcance 2
  T1.1.scope_3: Emisiones de GEI de alcance 3
  T1.1.total: Emisiones totales de GEI
  T1.2: Huella de carbono
  T1.3: Intensidad de GEI de las empresas en las que se invierte
  T1.4: Proporción de inversiones en empresas activas en el sector de los combustibles fósiles
  T1.5: Proporción del consumo y de la producción de energía de las empresas en las que se invierte que procede de fuentes no renovables, en comparación con las fuentes renovables, expresada como porcentaje del total de fuentes de energía
  T1.6: Consumo de energía en GWh por millón EUR de ingresos de las empresas en las que se invierte, por sector de alto impacto climático
  T1.7: Proporción de inversiones en empresas con sedes u operaciones ubicadas en zonas sensibles en cuanto a la biodiversidad o cerca de ellas, cuando las actividades de esas empresas afectan negativamente a dichas zonas
  T1.8: Toneladas de emisiones al agua generadas por las empresas en las que se invierte por millón EUR invertido, expresadas como media ponderada
  T1.9: Toneladas de residuos peligrosos y residuos radiactivos generadas por las empresas en las que se invierte por millón EUR invertido, expresadas como media ponderada
  T1.10: Proporción de inversiones en empresas que han estado implicadas en infracciones de los principios del Pacto Mundial de las Naciones Unidas o de las Líneas Directrices de la OCDE para Empresas Multinacionales
  T1.11: Proporción de inversiones en empresas sin políticas de seguimiento del cumplimiento de los principios del Pacto Mundial de las Naciones Unidas o de las Líneas Directrices de la OCDE para Empresas Multinacionales, o sin mecanismos de tramitación de quejas o reclamaciones para abordar las infracciones de dichos principios o Líneas Directrices
  T1.12: Brecha salarial de género media, sin ajustar, de las empresas en las que se invierte
  T1.13: Proporción media de mujeres frente a hombres en los consejos de administración de las empresas en las que se invierte, expresada como porcentaje de todos los miembros del consejo
  T1.14: Proporción de inversiones en empresas relacionadas con la fabricación o la venta de armas controvertidas
  T1.15: Intensidad de GEI de los países receptores de la inversión
  T1.16: Número de países receptores de la inversión sujetos a infracciones sociales (número absoluto y número relativo, dividido entre todos los países receptores de la inversión), según lo contemplado en los tratados y convenios internacionales, los principios de las Naciones Unidas y, en su caso, la legislación nacional
  T1.17: Proporción de inversiones en activos inmobiliarios relacionados con la extracción, el almacenamiento, el transporte o la fabricación de combustibles fósiles
  T1.18: Proporción de inversiones en activos inmobiliarios energéticamente ineficientes
  T2.1: Toneladas equivalentes de contaminantes inorgánicos por millón EUR invertido, expresadas como media ponderada
  T2.2: Toneladas equivalentes de contaminantes atmosféricos por millón EUR invertido, expresadas como media ponderada
  T2.3: Toneladas equivalentes de sustancias que agotan la capa de ozono por millón EUR invertido, expresadas como media ponderada
  T2.4: Proporción de inversiones en empresas sin iniciativas de reducción de las emisiones de carbono destinadas a ajustarse al Acuerdo de París
  T2.5: Proporción de energía de fuentes no renovables utilizada por las empresas en las que se invierte, desglosada por cada fuente de energía no renovable
  T2.6.consumption: 1. Cantidad media de agua consumida por las empresas en las que se invierte (en metros cúbicos) por millón EUR de ingresos de esas empresas
  T2.6.recycled: 2. Porcentaje medio ponderado de agua reciclada y reutilizada por las empresas en las que se invierte
  T2.7: Proporción de inversiones en empresas sin políticas de gestión del agua
  T2.8: Proporción de inversiones en empresas con sedes ubicadas en zonas de alto estrés hídrico y sin una política de gestión del agua
  T2.9: Proporción de inversiones en empresas cuyas actividades están comprendidas en la división 20.2 del anexo I del Reglamento (CE) n.º 1893/2006
  T2.10: Proporción de inversiones en empresas cuyas actividades causan degradación de las tierras, desertificación o sellado del suelo
  T2.11: Proporción de inversiones en empresas sin prácticas o políticas agrícolas o de uso de la tierra sostenibles
  T2.12: Proporción de inversiones en empresas sin prácticas o políticas sostenibles en relación con los océanos y los mares
  T2.13: Toneladas de residuos no reciclados generadas por las empresas en las que se invierte por millón EUR invertido, expresadas como media ponderada
  T2.14.species: 1. Proporción de inversiones en empresas cuyas operaciones afectan a especies amenazadas
  T2.14.policy: 2. Proporción de inversiones en empresas sin una política de protección de la biodiversidad que abarque los centros operativos en propiedad, arrendados o gestionados que estén situados en una zona protegida o en una zona de gran valor para la biodiversidad fuera de las zonas protegidas, o junto a ellas
  T2.15: Proporción de inversiones en empresas sin una política para hacer frente a la deforestación
  T2.16: Proporción de valores en las inversiones no emitidos con arreglo a la legislación de la Unión sobre bonos medioambientalmente sostenibles
  T2.17: Proporción de bonos no emitidos con arreglo a la legislación de la Unión sobre bonos medioambientalmente sostenibles
  T2.18.scope_1: Emisiones de GEI de alcance 1 generadas por los activos inmobiliarios
  T2.18.scope_2: Emisiones de GEI de alcance 2 generadas por los activos inmobiliarios
  T2.18.scope_3: Emisiones de GEI de alcance 3 generadas por los activos inmobiliarios
  T2.18.total: Emisiones totales de GEI generadas por los activos inmobiliarios
  T2.19: Consumo de energía en GWh por metro cuadrado de los activos inmobiliarios en propiedad
  T2.20: Proporción de activos inmobiliarios no equipados con instalaciones de clasificación de residuos y no cubiertos por un contrato de valorización o reciclado de residuos
  T2.21: Proporción de materias primas de construcción (excluidas las recuperadas, las recicladas y las de origen biológico) respecto del peso total de los materiales de construcción utilizados en obras nuevas y renovaciones importantes
  T2.22: Proporción de superficie sin vegetación (superficies sin vegetación en el suelo, así como en tejados, terrazas y muros) respecto de la superficie total de las parcelas de todos los activos
  T3.1: Proporción de inversiones en empresas sin una política de prevención de accidentes de trabajo
  T3.2: Tasa de accidentes en las empresas en las que se invierte, expresada como media ponderada
  T3.3: Número de días de trabajo perdidos por lesiones, accidentes, muertes o enfermedad en las empresas en las que se invierte, expresado como media ponderada
  T3.4: Proporción de inversiones en empresas sin ningún código de conducta para proveedores (contra las condiciones de trabajo inseguras, el trabajo precario, el trabajo infantil y el trabajo forzoso)
  T3.5: Proporción de inversiones en empresas sin ningún mecanismo de tramitación de quejas o reclamaciones sobre asuntos laborales
  T3.6: Proporción de inversiones en entidades sin políticas de protección de los denunciantes
  T3.7.reported: 1. Número de incidentes de discriminación notificados en las empresas en las que se invierte, expresado como media ponderada
  T3.7.sanctioned: 2. Número de incidentes de discriminación que dieron lugar a sanciones en las empresas en las que se invierte, expresado como media ponderada
  T3.8: Ratio media, en las empresas en las que se invierte, entre la remuneración total anual de la persona mejor remunerada y la mediana de la remuneración total anual de todos los empleados (excluida la persona mejor remunerada)
  T3.9: Proporción de inversiones en entidades sin una política de derechos humanos
  T3.10: Proporción de inversiones en entidades sin un proceso de diligencia debida para detectar, prevenir, mitigar y abordar las incidencias adversas sobre los derechos humanos
  T3.11: Proporción de inversiones en empresas sin políticas contra la trata de seres humanos
  T3.12: Proporción de inversiones en empresas expuestas a operaciones y proveedores con riesgo significativo de incidentes de trabajo infantil, por zona geográfica o tipo de operación
  T3.13: Proporción de inversiones en empresas expuestas a operaciones y proveedores con riesgo significativo de incidentes de trabajo forzoso u obligatorio, por zona geográfica o tipo de operación
  T3.14: Número de casos de problemas e incidentes graves de derechos humanos relacionados con las empresas en las que se invierte, expresado como media ponderada
  T3.15: Proporción de inversiones en entidades sin políticas de lucha contra la corrupción y el soborno acordes con la Convención de las Naciones Unidas contra la Corrupción
  T3.16: Proporción de inversiones en empresas en las que se han detectado insuficiencias en las medidas adoptadas ante el incumplimiento de los procedimientos y las normas de lucha contra la corrupción y el soborno
  T3.17: Número de condenas e importe de las multas por infracciones de las leyes de lucha contra la corrupción y el soborno cometidas por las empresas en las que se invierte
  T3.18: Distribución de los ingresos y desigualdad económica entre los participantes en una economía determinada, con un indicador cuantitativo que se explica en la columna de explicación
  T3.19: Medida en que las organizaciones políticas y de la sociedad civil pueden actuar libremente, con un indicador cuantitativo que se explica en la columna de explicación
  T3.20: Medida del desempeño medio en derechos humanos de los países receptores de la inversión, con un indicador cuantitativo que se explica en la columna de explicación
  T3.21: Medida del nivel percibido de corrupción en el sector público, con un indicador cuantitativo que se explica en la columna de explicación
  T3.22: Inversiones en países y territorios incluidos en la lista de la UE de países y territorios no cooperadores a efectos fiscales
  T3.23: Medida de la probabilidad de que el régimen actual sea derrocado por la fuerza, con un indicador cuantitativo que se explica en la columna de explicación
  T3.24: Medida del nivel de corrupción, la falta de derechos fundamentales y las deficiencias de la justicia civil y penal, con un indicador cuantitativo que se explica en la columna de explicación

parts:
  T1.1.scope_1: Alcance 1
  T1.1.scope_2: Alcance 2
  T1.1.scope_3: Alcance 3
  T1.1.total: Total
  T1.2.scope_12: Solo alcances 1 y 2, para la EET
  T1.3.scope_12: Solo alcances 1 y 2, para la EET
  T1.5.consumption: Consumo
  T1.5.production: Producción
  T1.6.A: "NACE A: Agricultura, ganadería, silvicultura y pesca"
  T1.6.B: "NACE B: Industrias extractivas"
  T1.6.C: "NACE C: Industria manufacturera"
  T1.6.D: "NACE D: Suministro de energía eléctrica, gas, vapor y aire acondicionado"
  T1.6.E: "NACE E: Suministro de agua, actividades de saneamiento, gestión de residuos y descontaminación"
  T1.6.F: "NACE F: Construcción"
  T1.6.G: "NACE G: Comercio al por mayor y al por menor; reparación de vehículos de motor y motocicletas"
  T1.6.H: "NACE H: Transporte y almacenamiento"
  T1.6.L: "NACE L: Actividades inmobiliarias"
  T1.6.all: Todas las empresas
  T1.16.count: Número de países
  T1.16.share: Proporción de los países receptores
  T1.16.investments: Proporción de las inversiones
  T2.5.coal: Carbón y lignito
  T2.5.oil: Petróleo
  T2.5.gas: Gas natural
  T2.5.nuclear: Energía nuclear
  T2.5.other: Otras fuentes no renovables
  T2.6.consumption: Agua consumida
  T2.6.recycled: Agua reciclada y reutilizada
  T2.14.species: Especies amenazadas
  T2.14.policy: Sin política de protección de la biodiversidad
  T2.18.scope_1: Alcance 1
  T2.18.scope_2: Alcance 2
  T2.18.scope_3: Alcance 3
  T2.18.total: Total
  T3.7.reported: Notificados
  T3.7.sanctioned: Con sanción
  T3.17.convictions: Número de condenas
  T3.17.fines: Número de multas
  T3.17.amount: Importe de las multas

calculator:
  euros: "{}\_€"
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
