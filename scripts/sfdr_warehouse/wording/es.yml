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
  frozen: Las cifras se fijaron el {day}.
  incomplete: "Es un borrador, no apto para su envío, porque hay partes señaladas como pendientes: {missing}."
  and_more: y otras
  no_figure: una cifra para {quote}
  restated: "Reformulado: {reason}."
  texts_added: Los textos que faltaban entonces se han añadido después.

engagement:
  counted: El registro de implicación del período recoge {actions} con {issuers}.
  with_outcomes: El registro de implicación del período recoge {actions} con {issuers}, y {outcomes}.
  of_a_fund: >-
    Solo cuentan los emisores que el producto tuvo en cartera en el período. Una actuación puede referirse a varios
    indicadores, o a ninguno.
  actions: {title: Actuaciones, one: "{count} actuación", many: "{count} actuaciones"}
  issuers: {title: Emisores, one: "{count} emisor", many: "{count} emisores"}
  outcomes: {title: Resultados, one: "{count} resultado", many: "{count} resultados"}

providers:
  msci: MSCI
  sustainalytics: Sustainalytics
  trucost: S&P Trucost
  edgar: la base de datos EDGAR de la Comisión Europea
  sbti: la iniciativa Science Based Targets
  access_to_medicine: la Access to Medicine Foundation
  ecb: el Banco Central Europeo
  gleif: GLEIF
  eet: las gestoras de los fondos en cartera (European ESG Template)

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

statement:
  title: Declaración sobre las principales incidencias adversas de las decisiones de inversión sobre los factores de sostenibilidad
  footer: Principales incidencias adversas {year}
  draft: "Este documento es un borrador: la declaración no se ha publicado y sus cifras aún pueden cambiar."
  partly_published: "Cifras publicadas por otros medios, que se muestran tal como se publicaron: {count} de {total}."
  published_elsewhere: Las cifras son las que la entidad publicó en su momento.
  participant: "Participante en los mercados financieros:"
  portfolio: "Cartera:"
  considers: >-
    {firm} tiene en cuenta las principales incidencias adversas de sus decisiones de inversión sobre los factores de
    sostenibilidad.
  of_firm: >-
    La presente declaración es la declaración consolidada relativa a las principales incidencias adversas sobre los
    factores de sostenibilidad de {firm}.
  of_group: >-
    La presente declaración es la declaración consolidada relativa a las principales incidencias adversas sobre los
    factores de sostenibilidad de {firm} y sus filiales, a saber, {subsidiaries}.
  of_portfolio: >-
    La presente declaración abarca únicamente las inversiones de {portfolio}. No es la declaración que {firm} publica para
    el conjunto de sus inversiones.
  period: >-
    Esta declaración relativa a las principales incidencias adversas sobre los factores de sostenibilidad abarca el período
    de referencia comprendido entre el {start} y el 31 de diciembre de {year}.
  day_pattern: d 'de' MMMM
  see_method: El cálculo de las cifras y la calidad de sus datos se exponen al final, en «{title}».
  no_history: No hay cifras de un período de referencia anterior.
  table: Cuadro {number}
  headings:
    summary: Resumen
    description: Descripción de las principales incidencias adversas sobre los factores de sostenibilidad
    other: Otros indicadores de las principales incidencias adversas sobre los factores de sostenibilidad
    table_2: Cuadro 2. Indicadores adicionales relacionados con el cambio climático y otros indicadores relacionados con el medio ambiente
    table_3: >-
      Cuadro 3. Indicadores adicionales sobre asuntos sociales y laborales, el respeto de los derechos humanos y la lucha
      contra la corrupción y el soborno
    any_other: Cualquier otro indicador
    policies: >-
      Descripción de las políticas para determinar y priorizar las principales incidencias adversas sobre los factores de
      sostenibilidad
    engagement: Políticas de implicación
    standards: Referencias a normas internacionales
    history: Comparación histórica
  sheets:
    statement: Declaración
    other: Otros indicadores y políticas
    history: Comparación histórica
    method: Método y calidad de los datos
    figures: Cifras
  columns:
    indicator: Indicador de sostenibilidad adversa
    impact: Incidencia adversa sobre la sostenibilidad
    impact_on_factors: Incidencia adversa sobre los factores de sostenibilidad (cualitativa o cuantitativa)
    metric: Parámetro
    year: Incidencia {year}
    year_recomputed: Incidencia {year} (recalculada)
    year_partly_recomputed: Incidencia {year} (en parte recalculada)
    explanation: Explicación
    actions: Medidas adoptadas, así como medidas previstas y objetivos fijados para el siguiente período de referencia
  bands:
    company: Indicadores aplicables a las inversiones en empresas en las que se invierte
    sovereign: Indicadores aplicables a las inversiones en entidades soberanas y supranacionales
    real_estate: Indicadores aplicables a las inversiones en activos inmobiliarios
    climate: INDICADORES RELACIONADOS CON EL CAMBIO CLIMÁTICO Y OTROS INDICADORES RELACIONADOS CON EL MEDIO AMBIENTE
    social: >-
      INDICADORES SOBRE ASUNTOS SOCIALES Y LABORALES, EL RESPETO DE LOS DERECHOS HUMANOS Y LA LUCHA CONTRA LA CORRUPCIÓN Y
      EL SOBORNO
  missing:
    firm_name: el nombre del participante en los mercados financieros
    summary: el resumen (artículo 5)
    indicator: al menos un indicador del cuadro {number} (artículo 6)
    policies: las políticas (artículo 7)
    engagement: las políticas de implicación (artículo 8)
    standards: las referencias a normas internacionales (artículo 9)
    history: el comentario sobre la evolución desde períodos anteriores (artículo 10)
    actions: medidas y objetivos
    score: qué mide la puntuación, y su escala

  moved:
    up: La cifra sube {amount}.
    down: La cifra baja {amount}.
    unchanged: La cifra no varía.
    almost_unchanged: La cifra apenas varía.
    new: En {year} no había inversiones a las que se aplicara este indicador.
    no_comparison: No hay cifra de {year} con la que comparar.
    percent: un {percent}
    percentage_point: "{number} punto porcentual"
    percentage_points: "{number} puntos porcentuales"
    point: "{number} punto"
    points: "{number} puntos"
    all: "{cause} explican toda la variación"
    nearly_all: "{cause} explican casi toda la variación"
    account: "{cause} explican {amount}"
    and_account: "{cause} explican {amount}"
    raised: "{cause} suman {amount}"
    lowered: "{cause} restan {amount}"
    and_raised: "{cause} suman {amount}"
    and_lowered: "{cause} restan {amount}"
    movers: "Mayores variaciones: {names}."
  causes:
    new_holdings: las compras
    exits: las ventas
    position_size: los cambios en el tamaño de las posiciones
    holdings: los cambios en la cartera
    trades: las compras y ventas
    prices: los cambios en los precios
    prices_and_valuations: los cambios en los precios y las valoraciones
    portfolios: las altas y bajas de carteras gestionadas
    held_funds: las cifras de los fondos en cartera
    company_emissions: las emisiones de las propias empresas
    company_intensities: las emisiones de las propias empresas por euro de ingresos
    company_figures: los cambios en las propias empresas
    sovereign_intensities: las emisiones de los propios países por euro de PIB
    sovereign_figures: los cambios en los propios países
    real_estate_emissions: las emisiones de los propios inmuebles
    real_estate_figures: los cambios en los propios inmuebles
    higher_valuations: las mayores valoraciones
    lower_valuations: las menores valoraciones
    data_coverage: los cambios en la cobertura de datos
    restatement: las revisiones posteriores a la publicación
  explained:
    covers: Los datos cubren el {covered} de las inversiones elegibles.
    covers_with_estimates: >-
      Los datos cubren el {covered} de las inversiones elegibles. Otro {estimated} se basa, en todo o en parte,
      en estimaciones propias.
    covers_of_all: Los datos cubren el {covered} de todas las inversiones.
    supplementary: "Línea complementaria: el anexo I no la exige."
    as_published: La cifra es la que se publicó en su momento.
    absent: No se ha calculado ni cargado ninguna cifra para este año.
    none_published: En su momento no se publicó ninguna cifra.
    uncovered: No hay cifra, porque ninguna inversión elegible tiene los datos necesarios.
    no_sector: No hay cifra, porque no consta ninguna empresa de este sector y de algunas se desconoce el sector.
    covers_sector: Los datos cubren el {covered} de las inversiones que constan en este sector.
    unknown_sector: Se desconoce el sector del {share} de todas las inversiones, que puede corresponder a cualquiera de estas líneas.
    all_scopes: Los tres alcances se conocen para el {covered}.
    all_scopes_with_estimates: Los tres alcances se conocen o se estiman para el {covered}.
    no_nav: No hay total, porque las posiciones son ponderaciones sin un valor liquidativo.
    no_denominator: No hay cifra, porque su denominador es cero.
    nothing_in:
      company: No consta ninguna inversión en empresas.
      sector: No consta ninguna inversión en empresas de este sector.
      sovereign: No consta ninguna inversión en entidades soberanas o supranacionales.
      real_estate: No consta ninguna inversión en activos inmobiliarios.
  countries:
    territorial: La cifra se basa en las emisiones territoriales, las producidas dentro de cada país, y no en los alcances 1, 2 y 3.
    territorial_co2: La cifra se basa en las emisiones territoriales de CO₂ siempre que se conocen, y no en los alcances 1, 2 y 3.
    usual_emissions: La cifra se basa en las emisiones territoriales siempre que no se conocen los alcances 1, 2 y 3 de un país.
    emissions: La cifra se basa en {kinds}.
    kinds:
      territorial: las emisiones territoriales (las producidas dentro de cada país)
      scopes: las emisiones de alcance 1, 2 y 3 de los países
      given: las intensidades tal como las define un proveedor de datos o un fondo
    score: La puntuación es {sources}.
    for_one: "{what}, con datos de {years}, para {count} emisor"
    for_several: "{what}, con datos de {years}, para {count} emisores"
    not_rescaled: Las puntuaciones de las distintas fuentes se promedian tal cual, sin cambiar su escala.
    gini: el índice de Gini del Banco Mundial (de 0 a 100; cuanto mayor, más desigualdad)
    estimate: el indicador mundial de gobernanza del Banco Mundial sobre {subject} (aproximadamente de −2,5 a 2,5; cuanto mayor, mejor)
    hundred: el indicador mundial de gobernanza del Banco Mundial sobre {subject} (de 0 a 100; cuanto mayor, mejor)
    other: la que facilita {source} (entre {lowest} y {highest} para los emisores en cartera)
    sources: {plain: la propia entidad, world_bank: el Banco Mundial}
    subjects:
      freedom_of_expression_score: voz y rendición de cuentas
      corruption_score: control de la corrupción
      political_stability_score: estabilidad política y ausencia de violencia
      rule_of_law_score: Estado de Derecho
  method:
    title: Método y calidad de los datos
    not_on_record: No consta el método de las cifras que se publicaron en su momento.
    four_quarters: Cada cifra es la media de los resultados de los {count} cierres trimestrales.
    period_quarters: Cada cifra es la media de los resultados de los cierres trimestrales del período, {count} en total.
    some_quarters: Cada cifra es la media de los resultados de solo {count} de los cuatro cierres trimestrales.
    denominators:
      esa: Los denominadores son los de las Autoridades Europeas de Supervisión.
      sp_global: Los denominadores son los de S&P Global.
      datia: Los denominadores son los de Datia.
    year_end_data: >-
      Todos los trimestres usan los datos de los emisores a cierre del año, y el {repriced} de las inversiones se valora al
      precio de la fecha del valor de empresa, incluido el efectivo (EVIC), del emisor.
    providers: "Fuentes de los datos sobre los emisores: {providers}."
    one_correction: >-
      Hemos corregido uno de esos datos y conservamos el motivo. Afecta al {share} de todas las inversiones, como media de
      los trimestres.
    corrections: >-
      Hemos corregido {count} de esos datos y conservamos los motivos. Afectan al {share} de todas las inversiones, como
      media de los trimestres.
    own_date_data: Cada trimestre usa los datos y los precios de su propia fecha.
    ownership: >-
      Los totales y las cantidades por millón invertido cuentan la parte que se posee de cada emisor: el valor de la
      inversión entre su EVIC, o entre el valor del inmueble. Las demás cifras ponderan cada emisor por el valor de la
      inversión.
    causes: >-
      La variación respecto del año anterior se reparte entre sus causas, y las explicaciones citan las principales. Cuando
      la variación se da en porcentaje, un punto es el 1 % de la cifra anterior. Los cambios en la cartera son las compras,
      las ventas y el tamaño de las posiciones, que también varía con los precios. Una valoración mayor reparte la
      incidencia de un emisor entre más capital, y por ello reduce la cifra sin que nada cambie en el mundo real. Las
      revisiones posteriores a la publicación son la diferencia entre una cifra publicada y la que dan los datos y métodos
      posteriores.
    no_causes: No se indican causas cuando no constan las posiciones en que se basó una cifra publicada, o sus causas.
    words: >-
      Las inversiones elegibles son aquellas a las que se aplica un indicador, como las empresas en los indicadores de
      empresas. Las inversiones sin datos no suman nada a un total ni a una cifra que se divide entre todas las inversiones,
      por lo que una cobertura baja puede infravalorarla. «Sin datos» significa que la cifra se desconoce, y «no aplicable»,
      que no consta ninguna inversión a la que se aplique el indicador.
    estimates: >-
      Cuando faltan las emisiones, la energía, los residuos o el agua de una empresa, los estimamos a partir de sus demás
      cifras; en su defecto, de su última intensidad de los cinco años anteriores; y, si tampoco existe, del sector y la
      región más específicos con cinco o más empresas comparables, en proporción a los ingresos o al EVIC. La estimación de
      una empresa concreta puede alejarse mucho de la realidad.
    table: En el cuadro siguiente, todos los porcentajes se refieren al total de las inversiones.
    legend:
      reported_share: «Declarado» son los datos que su fuente señala como del propio emisor.
      estimated_share: «Estimado» son los señalados como estimación.
      unstated_share: «Sin indicar» son los datos cuya fuente no dice ni lo uno ni lo otro.
      peer_estimate_share: «Estimación propia» es la parte de las estimaciones que hemos hecho nosotros.
      all_scopes_share: «Tres alcances» tiene emisiones de alcance 1, 2 y 3, y el resto de lo cubierto, solo de algunos.
      fallback_share: «Dato sustituto» usa el valor contable en lugar del EVIC, o el CO₂ de un país en lugar de todos los gases.
      late_data_share: «Dato posterior» tiene fecha posterior al cierre del año.
    divided_by: Denominador
    columns:
      eligible_share: Elegible
      coverage_share: Cubierto
      reported_share: Declarado
      estimated_share: Estimado
      peer_estimate_share: Estimación propia
      unstated_share: Sin indicar
      all_scopes_share: Tres alcances
      fallback_share: Dato sustituto
      late_data_share: Dato posterior
    over:
      none: "Ninguno: es un total"
      all: Todas las inversiones
      in_scope: Inversiones con algún dato
      covered: Inversiones cubiertas
      regulated: Activos cubiertos sujetos a las normas CEE y EECN
      countries: Todos los países en cartera
      owned_whole: La superficie o el peso en propiedad
      unknown: No consta

calculator:
  euros: "{}\_€"
  units: {litres: litros}
  less_than: menos de {}
  problems:
    no_fund: El fondo de este enlace no está aquí. Elija uno de la lista.
    empty: Escriba un importe, por ejemplo {example}.
    unreadable: No se puede leer como un importe. Escríbalo como {example}.
    too_small: Escriba un importe de al menos {least}.
    too_large: Escriba un importe de {most} como máximo.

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

periodic:
  footer: Información periódica SFDR {year}
  draft: "Esto es un borrador: el informe no se ha publicado y sus cifras aún pueden cambiar."
  incomplete: Las cifras no incluyen el {days}, por no disponerse de la cartera.
  product: "Nombre del producto: "
  lei: "Identificador de entidad jurídica: "
  period: "Período de referencia: "
  from_to: del {start} al {end}

  article_8:
    title: Plantilla de la información periódica para los productos financieros a que se refieren el artículo 8, apartados 1, 2 y 2 bis, del Reglamento (UE) 2019/2088 y el artículo 6, párrafo primero, del Reglamento (UE) 2020/852
    heading: Características medioambientales o sociales
    questions:
      attainment: ¿En qué grado se cumplieron las características medioambientales o sociales que promueve este producto financiero?
      objectives: ¿Cuáles han sido los objetivos de las inversiones sostenibles que ha realizado en parte el producto financiero y de qué forma ha contribuido la inversión sostenible a dichos objetivos?
      no_harm: ¿De qué manera las inversiones sostenibles que el producto financiero ha realizado en parte no causan un perjuicio significativo a ningún objetivo de inversión sostenible medioambiental o social?
      taxonomy: ¿En qué medida se ajustaban las inversiones sostenibles con un objetivo medioambiental a la taxonomía de la UE?
      taxonomy_history: ¿Qué porcentaje de inversiones se han ajustado a la taxonomía de la UE en comparación con los períodos de referencia anteriores?
      not_aligned: ¿Cuál ha sido la proporción de inversiones sostenibles con un objetivo medioambiental no ajustadas a la taxonomía de la UE?
      other: ¿Qué inversiones se han incluido en «otras» y cuál ha sido su propósito? ¿Ha habido garantías medioambientales o sociales mínimas?
      actions: ¿Qué medidas se han adoptado para cumplir las características medioambientales o sociales durante el período de referencia?
      benchmark: ¿Cómo se ha comportado este producto financiero en comparación con el índice de referencia designado?
      benchmark_difference: ¿Cómo difiere el índice de referencia de un índice general de mercado?
      benchmark_indicators: ¿Cómo se ha comportado este producto financiero con respecto a los indicadores de sostenibilidad para determinar la conformidad del índice de referencia con las características medioambientales o sociales que promueve?
    notes:
      classification: La **taxonomía de la UE** es un sistema de clasificación previsto en el Reglamento (UE) 2020/852 por el que se establece una lista de **actividades económicas medioambientalmente sostenibles**. Dicho Reglamento no incluye una lista de actividades económicas socialmente sostenibles. Las inversiones sostenibles con un objetivo medioambiental pueden ajustarse, o no, a la taxonomía.
      indicators: Los **indicadores de sostenibilidad** miden cómo se alcanzan las características medioambientales o sociales que promueve el producto financiero.
      enabling: Las **actividades facilitadoras** permiten de forma directa que otras actividades contribuyan significativamente a un objetivo medioambiental.
      transitional: Las **actividades de transición** son actividades para las que todavía no se dispone de alternativas con bajas emisiones de carbono y que, entre otras cosas, tienen niveles de emisión de gases de efecto invernadero que se corresponden con los mejores resultados.
      turnover: – el **volumen de negocios**, que refleja la proporción de ingresos procedentes de actividades ecológicas de las empresas en las que se invierte.
      not_aligned: ⊘ son inversiones sostenibles con un objetivo medioambiental que **no tienen en cuenta los criterios** para las actividades económicas medioambientalmente sostenibles con arreglo al Reglamento (UE) 2020/852.
      benchmark: Los **índices de referencia** son índices para medir si el producto financiero logra las características medioambientales o sociales que promueve.
    footnote: &gas_and_nuclear ¹ Las actividades relacionadas con el gas fósil o la energía nuclear solo cumplirán la taxonomía de la UE cuando contribuyan a limitar el cambio climático («mitigación del cambio climático») y no perjudiquen significativamente a ningún objetivo de la taxonomía de la UE (véase la nota explicativa en el margen izquierdo). Los criterios completos aplicables a las actividades económicas relacionadas con el gas fósil y la energía nuclear que cumplen la taxonomía de la UE se establecen en el Reglamento Delegado (UE) 2022/1214 de la Comisión.
    no_harm_box: |-
      La taxonomía de la UE establece el principio de «no causar un perjuicio significativo», según el cual las inversiones que se ajusten a la taxonomía no deben perjudicar significativamente los objetivos de la taxonomía de la UE, e incluye criterios específicos de la Unión.
      El principio de «no causar un perjuicio significativo» se aplica únicamente a las inversiones subyacentes al producto financiero que tienen en cuenta los criterios de la UE para las actividades económicas medioambientalmente sostenibles. Las inversiones subyacentes al resto del producto financiero no tienen en cuenta los criterios de la UE para las actividades económicas medioambientalmente sostenibles.
      Cualquier otra inversión sostenible tampoco debe perjudicar significativamente a ningún objetivo medioambiental o social.
    tree:
      investments: Inversiones
      promoting: n.º 1 Ajustadas a características medioambientales o sociales
      sustainable: n.º 1A Sostenibles
      taxonomy: Ajustadas a la taxonomía
      other_environmental: Otras medioambientales
      social: Sociales
      other_promoting: n.º 1B Otras características medioambientales o sociales
      other: n.º 2 Otras
    tree_key: |-
      **n.º 1 Ajustadas a características medioambientales o sociales** incluye las inversiones del producto financiero utilizadas para lograr las características medioambientales o sociales que promueve el producto financiero.
      **n.º 2 Otras** incluye el resto de las inversiones del producto financiero que no se ajustan a las características medioambientales o sociales y tampoco pueden considerarse inversiones sostenibles.
    tree_key_sustainable: |-
      La categoría **n.º 1 Ajustadas a características medioambientales o sociales** abarca:
      – La subcategoría **n.º 1A Sostenibles**, que abarca las inversiones medioambiental y socialmente sostenibles.
      – La subcategoría **n.º 1B Otras características medioambientales o sociales**, que abarca inversiones ajustadas a las características medioambientales o sociales que no pueden considerarse inversiones sostenibles.

  article_9:
    title: Plantilla de la información periódica para los productos financieros a que se refieren el artículo 9, apartados 1 a 4 bis, del Reglamento (UE) 2019/2088 y el artículo 5, párrafo primero, del Reglamento (UE) 2020/852
    heading: Objetivo de inversión sostenible
    questions:
      attainment: ¿En qué medida se ha cumplido el objetivo de inversión sostenible de este producto financiero?
      no_harm: ¿De qué manera las inversiones sostenibles no han causado un perjuicio significativo a ningún objetivo de inversión sostenible?
      taxonomy: ¿En qué medida se ajustaban las inversiones sostenibles con un objetivo medioambiental a la taxonomía de la UE?
      taxonomy_history: ¿Qué porcentaje de inversiones se han ajustado a la taxonomía de la UE en comparación con los períodos de referencia anteriores?
      not_aligned: ¿Cuál ha sido la proporción de inversiones sostenibles con un objetivo medioambiental no ajustadas a la taxonomía de la UE?
      other: ¿Qué inversiones se han incluido en «no sostenibles» y cuál ha sido su propósito? ¿Ha habido garantías medioambientales o sociales mínimas?
      actions: ¿Qué medidas se han adoptado para lograr el objetivo de inversión sostenible durante el período de referencia?
      benchmark: ¿Cómo se ha comportado este producto financiero en comparación con el índice de referencia sostenible?
      benchmark_difference: ¿En qué difería el índice de referencia de un índice general de mercado?
      benchmark_indicators: ¿Cómo se ha comportado este producto financiero con respecto a los indicadores de sostenibilidad para determinar la conformidad del índice de referencia con el objetivo de inversión sostenible?
    notes:
      classification: La **taxonomía de la UE** es un sistema de clasificación previsto en el Reglamento (UE) 2020/852 por el que se establece una lista de **actividades económicas medioambientalmente sostenibles**. Dicho Reglamento no incluye una lista de actividades económicas socialmente sostenibles. Las inversiones sostenibles con un objetivo medioambiental pueden ajustarse, o no, a la taxonomía.
      indicators: Los **indicadores de sostenibilidad** miden cómo se alcanzan los objetivos sostenibles de este producto financiero.
      enabling: Las **actividades facilitadoras** permiten de forma directa que otras actividades contribuyan significativamente a un objetivo medioambiental.
      transitional: Las **actividades de transición** son actividades económicas para las que todavía no se dispone de alternativas con bajas emisiones de carbono y que tienen niveles de emisión de gases de efecto invernadero que se corresponden con los mejores resultados.
      turnover: – el **volumen de negocios**, que refleja la proporción de ingresos procedentes de actividades ecológicas de las empresas en las que se invierte.
      not_aligned: ⊘ son inversiones sostenibles con un objetivo medioambiental que **no tienen en cuenta los criterios** para las actividades económicas medioambientalmente sostenibles con arreglo a la taxonomía de la UE.
      benchmark: Los **índices de referencia** son índices para medir si el producto financiero logra el objetivo sostenible.
    footnote: *gas_and_nuclear
    tree:
      investments: Inversiones
      sustainable: n.º 1 Sostenibles
      environmental: Medioambientales
      taxonomy: Ajustadas a la taxonomía
      other_environmental: Otras
      social: Sociales
      not_sustainable: n.º 2 No sostenibles
    tree_key: |-
      **n.º 1 Sostenibles** abarca las inversiones sostenibles con objetivos medioambientales o sociales.
      **n.º 2 No sostenibles** incluye las inversiones que no pueden considerarse inversiones sostenibles.

  questions:
    objective: ¿Este producto financiero tenía un objetivo de inversión sostenible?
    indicators: ¿Cómo se han comportado los indicadores de sostenibilidad?
    history: ¿… y en comparación con períodos anteriores?
    adverse_indicators: ¿Cómo se han tenido en cuenta los indicadores de incidencias adversas sobre los factores de sostenibilidad?
    guidelines: "¿Se han ajustado las inversiones sostenibles a las Líneas Directrices de la OCDE para Empresas Multinacionales y los Principios rectores de las Naciones Unidas sobre las empresas y los derechos humanos? Detalles:"
    adverse_impacts: ¿Cómo tiene en cuenta este producto financiero las principales incidencias adversas sobre los factores de sostenibilidad?
    top: ¿Cuáles han sido las inversiones principales de este producto financiero?
    proportion: ¿Cuál ha sido la proporción de inversiones relacionadas con la sostenibilidad?
    allocation: ¿Cuál ha sido la asignación de activos?
    sectors: ¿En qué sectores económicos se han realizado las inversiones?
    gas_and_nuclear: ¿Invirtió el producto financiero en actividades relacionadas con el gas fósil o la energía nuclear que cumplían la taxonomía de la UE¹?
    transitional: ¿Cuál ha sido la proporción de las inversiones realizadas en actividades de transición y facilitadoras?
    social: ¿Cuál ha sido la proporción de inversiones socialmente sostenibles?
    benchmark_performance: ¿Cómo se ha comportado este producto financiero en comparación con el índice de referencia?
    broad_index: ¿Cómo se ha comportado este producto financiero en comparación con el índice general de mercado?

  ticks:
    is_so: "**Sí**"
    is_not_so: "**No**"
    blank: "___\_%"
    environmental: "Realizó **inversiones sostenibles con un objetivo medioambiental:** {share}"
    in_taxonomy: en actividades económicas que se consideran medioambientalmente sostenibles con arreglo a la taxonomía de la UE
    outside_taxonomy: en actividades económicas que no se consideran medioambientalmente sostenibles con arreglo a la taxonomía de la UE
    social: "Realizó **inversiones sostenibles con un objetivo social:** {share}"
    promoted: "**Promovió características medioambientales o sociales** y, aunque no tenía como objetivo una inversión sostenible, tuvo un porcentaje del {share} de inversiones sostenibles"
    with_taxonomy: con un objetivo medioambiental en actividades económicas que se consideran medioambientalmente sostenibles con arreglo a la taxonomía de la UE
    without_taxonomy: con un objetivo medioambiental en actividades económicas que no se consideran medioambientalmente sostenibles con arreglo a la taxonomía de la UE
    with_social: con un objetivo social
    only_promoted: Promovió características medioambientales o sociales, pero **no realizó ninguna inversión sostenible**
    has_gas_or_nuclear: "Sí:"
    gas: En el gas fósil
    nuclear: En la energía nuclear
    has_neither: "No"

  notes:
    sustainable: "**Inversión sostenible** significa una inversión en una actividad económica que contribuye a un objetivo medioambiental o social, siempre que la inversión no cause un perjuicio significativo a ningún objetivo medioambiental o social y que las empresas en las que se invierte sigan prácticas de buena gobernanza."
    adverse_impacts: Las **principales incidencias adversas** son las incidencias negativas más importantes de las decisiones de inversión sobre los factores de sostenibilidad relativos a asuntos medioambientales, sociales y laborales, al respeto de los derechos humanos y a la lucha contra la corrupción y el soborno.
    top: "La lista incluye las inversiones que constituyen **la mayor parte de las inversiones** del producto financiero durante el período de referencia, que es: {period}"
    allocation: La **asignación de activos** describe el porcentaje de inversiones en activos específicos.
    gas_and_nuclear: Para cumplir la taxonomía de la UE, los criterios para el **gas fósil** incluyen limitaciones de las emisiones y el paso a energías plenamente renovables o a combustibles hipocarbónicos para finales de 2035. En el caso de la **energía nuclear**, los criterios incluyen normas exhaustivas de seguridad y gestión de residuos.
    expressed: "Las actividades que se ajustan a la taxonomía se expresan como un porcentaje de:"
    capex: – las **inversiones en activo fijo** (CapEx), que muestran las inversiones ecológicas realizadas por las empresas en las que se invierte, por ejemplo, para la transición a una economía verde.
    opex: – los **gastos de explotación** (OpEx), que reflejan las actividades operativas ecológicas de las empresas en las que se invierte.

  top: {name: Inversiones más importantes, sector: Sector, share: "% de activos", country: País}

  graphs:
    lead: Los gráficos que figuran a continuación muestran en verde el porcentaje de inversiones que se ajustaban a la taxonomía de la UE. Dado que no existe una metodología adecuada para determinar el ajuste a la taxonomía de los bonos soberanos*, el primer gráfico muestra el ajuste a la taxonomía de todas las inversiones del producto financiero, incluidos los bonos soberanos, mientras que el segundo lo muestra solo en relación con las inversiones del producto financiero distintas de los bonos soberanos.
    including: 1. Ajuste a la taxonomía de las inversiones, incluidos los bonos soberanos*
    excluding: 2. Ajuste a la taxonomía de las inversiones, excluidos los bonos soberanos*
    turnover: Volumen de negocios
    capex: CapEx
    opex: OpEx
    fossil_gas: "Ajustadas a la taxonomía: Gas fósil"
    nuclear: "Ajustadas a la taxonomía: Energía nuclear"
    no_gas_or_nuclear: Ajustadas a la taxonomía (ni gas fósil ni energía nuclear)
    not_aligned: No ajustadas a la taxonomía
    represents: Este gráfico representa el {share} de las inversiones totales.
    sovereigns: "* A efectos de estos gráficos, los «bonos soberanos» incluyen todas las exposiciones soberanas."

  columns:
    indicator: Indicador
    coverage: Cobertura de datos
    product: Este producto
    benchmark: Índice de referencia
    sector: Sector y subsector
    share: Proporción de las inversiones
    allocation: Asignación de activos
    kind: Tipo de inversión
    activities: Actividades
    objective: Objetivo medioambiental
    aligned: Ajustadas a la taxonomía
    including: Incluidos los bonos soberanos
    excluding: Excluidos los bonos soberanos
    unpublished: "{year}†"
    total: Total
    fossil: En combustibles fósiles

  says:
    method: Los indicadores siguen el método {method}, cuyos denominadores no son los de las Autoridades Europeas de Supervisión.
    peer_estimates: con estimaciones propias para otro {share} de las inversiones
    unsplit: Las inversiones sostenibles incluyen un {share} de las inversiones, mantenido a través de fondos que no distinguen entre objetivos medioambientales y sociales.
    fund_reported: Los fondos que se computan según las proporciones que ellos declaran representaron el {share} de las inversiones.
    sectors: Los subsectores son divisiones de la NACE Rev. 2. Los fondos se desglosan cuando se conoce su cartera.
    no_division: Subsector desconocido
    aligned: Según el volumen de negocios, el {share} de las inversiones se ajustaba a la taxonomía de la UE.
    taxonomy_estimated: El ajuste basado en estimaciones representó el {share} de las inversiones.
    none_aligned: No se ha acreditado el ajuste a la taxonomía de la UE de ninguna inversión, por lo que ninguna cuenta como de transición o facilitadora.
    activities: Solo se cuenta lo que las empresas declaran como de transición o facilitador.
    objectives: Solo se cuenta lo que las empresas declaran por objetivo, y una actividad puede contribuir a varios, por lo que estas proporciones no tienen por qué sumar la proporción ajustada.
    mean: Las cifras son la media de las registradas a {days}.
    one_day: Las cifras son las registradas a {days}.
    unassessed_dates: A {days} no pudo evaluarse ninguna inversión, por lo que la asignación de activos es la media de las demás fechas.
    late_data: El {share} de las inversiones se evalúa en parte con datos posteriores al cierre del trimestre, por no haberlos antes.
    coverage: La cobertura de datos es la proporción de todas las inversiones para la que el indicador tiene datos.
    unpublished: † Calculado con los datos actuales; no procede de un informe publicado.
    rounded: Las cifras están redondeadas, por lo que las sumas pueden no ser exactas.
    of_all: Cada cifra es una proporción de todas las inversiones.
    taxonomy_box: «Ajustadas a la taxonomía» es la parte ajustada, según el volumen de negocios, de las inversiones sostenibles. Los gráficos siguientes cuentan las actividades ajustadas de todas las inversiones, por lo que pueden mostrar más.
    two_bases: Este informe presenta el ajuste por volumen de negocios sobre dos bases. Los gráficos cuentan las actividades ajustadas de todas las inversiones ({graph}). La asignación de activos solo cuenta las de aquellas inversiones que además son sostenibles con un objetivo medioambiental ({box}).
    two_bases_reported: Este informe presenta el ajuste por volumen de negocios sobre dos bases. Los gráficos cuentan las actividades ajustadas de todas las inversiones ({graph}). La asignación de activos ({box}) toma los fondos en cartera por la proporción ajustada que declaran para sus propias inversiones sostenibles.
    untested: Ninguna inversión contaba con los datos necesarios para comprobar si es una inversión sostenible.
    unassessed: Ninguna inversión contaba con los datos necesarios para evaluarla.
    top: Los valores figuran tal como se poseen, sin desglosar la cartera de los fondos.
    fossil: Las empresas activas en el sector de los combustibles fósiles representaron el {share} de las inversiones. Obtienen ingresos de la prospección, la minería, la extracción, la producción, la transformación, el almacenamiento, el refinado o la distribución, incluidos el transporte, el almacenamiento y el comercio, de combustibles fósiles. Los datos al respecto cubren el {coverage} de las inversiones.
    fossil_unknown: No hay datos sobre qué empresas obtienen ingresos de los combustibles fósiles.
    taxonomy_years: Las cifras de los emisores corresponden a {years}.
    taxonomy_coverage: Los datos de taxonomía cubren el {turnover} de las inversiones para el volumen de negocios, el {capex} para el CapEx y el {opex} para el OpEx. Las inversiones sin datos cuentan como no ajustadas.
    unclaimed: Este producto no declara ningún ajuste a la taxonomía de la UE, por lo que informa de un {share}.
    taxonomy_unknown: No hay datos de taxonomía de ninguna inversión, por lo que no puede acreditarse el ajuste de ninguna.
    no_objectives: No hay datos sobre los objetivos medioambientales a los que contribuyen las actividades ajustadas.
    no_activities: Ninguna de las actividades ajustadas se declaró como de transición o facilitadora.
    short_top: La lista tiene menos de quince inversiones porque estas representaron al menos la mitad del total.
    not_eligible: Se omiten los indicadores a los que no consta que corresponda ninguna inversión.
    energy: Solo se cuenta lo que las empresas declaran como gas fósil o energía nuclear.
    totals: La cifra al final de cada barra es su total ajustado a la taxonomía.
    not_aligned: ⊘ Las inversiones sostenibles con un objetivo medioambiental no ajustadas a la taxonomía de la UE representaron el {share} de las inversiones.
    social: Las inversiones socialmente sostenibles representaron el {share} de las inversiones.
    no_remainder: No hubo inversiones de este tipo.
    benchmark: "El índice de referencia es {name}."

  activities: {transitional: De transición, enabling: Facilitadoras}
  objectives:
    mitigation: Mitigación del cambio climático
    adaptation: Adaptación al cambio climático
    water: Uso sostenible y protección de los recursos hídricos y marinos
    circular_economy: Transición hacia una economía circular
    pollution: Prevención y control de la contaminación
    biodiversity: Protección y recuperación de la biodiversidad y los ecosistemas

  missing:
    lei: el LEI del producto
    translation: este texto, que existe en otro idioma
    indicator_choice: los indicadores de sostenibilidad del producto
    benchmark_figures: las cifras del índice de referencia
    tick: la respuesta, que los datos no permiten dar
    untested: si el producto realizó inversiones sostenibles
    attainment: qué promueve o persigue el producto y en qué grado se ha cumplido, con los derivados utilizados para ello
    indicator_assurance: qué indicadores ha revisado un auditor o un tercero
    objectives: los objetivos de las inversiones sostenibles y cómo han contribuido a ellos
    no_harm: cómo se ha evitado un perjuicio significativo
    adverse_indicators: cómo se han utilizado los indicadores de incidencias adversas
    guidelines: el ajuste a las Líneas Directrices de la OCDE y a los Principios rectores de las Naciones Unidas
    adverse_impacts: cómo se han tenido en cuenta las principales incidencias adversas
    taxonomy: si un auditor o un tercero ha revisado el ajuste y si se ha utilizado información equivalente
    not_aligned: por qué se ha invertido en actividades no ajustadas
    other: el propósito de estas inversiones y las garantías mínimas, si las hay
    actions: las medidas adoptadas, incluida la implicación
    benchmark: el índice designado y dónde puede consultarse su metodología
    benchmark_difference: en qué difiere el índice de un índice general de mercado
    benchmark_performance: la comparación con el índice de referencia
    broad_index: la comparación con un índice general de mercado

  shares:
    promotes_share: Inversiones ajustadas a las características medioambientales o sociales
    sustainable_share: Inversiones sostenibles
    environmental_share: Inversiones sostenibles con un objetivo medioambiental
    social_share: Inversiones sostenibles con un objetivo social

  reasons:
    cash: Efectivo
    derivative: Derivados
    no_data: Inversiones con datos insuficientes
    failing: Inversiones que no cumplieron los criterios del producto
    held_funds_other: Lo que los fondos en cartera declaran como otras inversiones
    only_promoting: Inversiones con características medioambientales o sociales que no fueron sostenibles

  classes:
    company: Empresas de sector desconocido
    sovereign: Soberanos y supranacionales
    fund: Fondos sin desglose de cartera
    real_estate: Activos inmobiliarios
    cash: Efectivo
    derivative: Derivados
    other: Otros

  asset_classes:
    sovereign_bond: Deuda soberana
    supranational_bond: Supranacional
    fund: Fondo
    structured: Producto estructurado
    real_estate: Activo inmobiliario
    cash: Efectivo
    derivative: Derivado

  sectors:
    Communication Services: Servicios de comunicación
    Communication: Comunicaciones
    Communications: Comunicaciones
    Consumer Discretionary: Consumo discrecional
    Consumer Staples: Consumo básico
    Energy: Energía
    Financials: Finanzas
    Health Care: Salud
    Industrials: Industria
    Information Technology: Tecnologías de la información
    Materials: Materiales
    Real Estate: Inmobiliario
    Technology: Tecnología
    Utilities: Servicios públicos

  divisions:
    "01": Agricultura, ganadería y caza
    "02": Silvicultura y explotación forestal
    "03": Pesca y acuicultura
    "05": Extracción de antracita, hulla y lignito
    "06": Extracción de crudo de petróleo y gas natural
    "07": Extracción de minerales metálicos
    "08": Otras industrias extractivas
    "09": Apoyo a las industrias extractivas
    "10": Industria de la alimentación
    "11": Fabricación de bebidas
    "12": Industria del tabaco
    "13": Industria textil
    "14": Confección de prendas de vestir
    "15": Industria del cuero y del calzado
    "16": Industria de la madera y del corcho
    "17": Industria del papel
    "18": Artes gráficas y soportes grabados
    "19": Coquerías y refino de petróleo
    "20": Industria química
    "21": Productos farmacéuticos
    "22": Productos de caucho y plásticos
    "23": Otros productos minerales no metálicos
    "24": Metalurgia
    "25": Productos metálicos
    "26": Productos informáticos, electrónicos y ópticos
    "27": Material y equipo eléctrico
    "28": Maquinaria y equipo
    "29": Vehículos de motor y remolques
    "30": Otro material de transporte
    "31": Fabricación de muebles
    "32": Otras industrias manufactureras
    "33": Reparación e instalación de maquinaria
    "35": Energía eléctrica, gas, vapor y aire acondicionado
    "36": Captación, depuración y distribución de agua
    "37": Recogida y tratamiento de aguas residuales
    "38": Recogida, tratamiento y valorización de residuos
    "39": Descontaminación y otra gestión de residuos
    "41": Construcción de edificios
    "42": Ingeniería civil
    "43": Construcción especializada
    "45": Venta y reparación de vehículos de motor
    "46": Comercio al por mayor
    "47": Comercio al por menor
    "49": Transporte terrestre y por tubería
    "50": Transporte marítimo y por vías navegables
    "51": Transporte aéreo
    "52": Almacenamiento y actividades anexas al transporte
    "53": Actividades postales y de correos
    "55": Servicios de alojamiento
    "56": Servicios de comidas y bebidas
    "58": Edición
    "59": Producción de cine, televisión y música
    "60": Programación y emisión de radio y televisión
    "61": Telecomunicaciones
    "62": Programación y consultoría informática
    "63": Servicios de información
    "64": Servicios financieros
    "65": Seguros, reaseguros y fondos de pensiones
    "66": Actividades auxiliares a las finanzas y los seguros
    "68": Actividades inmobiliarias
    "69": Actividades jurídicas y de contabilidad
    "70": Sedes centrales y consultoría de gestión
    "71": Arquitectura, ingeniería y ensayos técnicos
    "72": Investigación y desarrollo
    "73": Publicidad y estudios de mercado
    "74": Otras actividades profesionales y técnicas
    "75": Actividades veterinarias
    "77": Actividades de alquiler
    "78": Actividades relacionadas con el empleo
    "79": Agencias de viajes y operadores turísticos
    "80": Seguridad e investigación
    "81": Servicios a edificios y jardinería
    "82": Actividades auxiliares a las empresas
    "84": Administración pública y defensa
    "85": Educación
    "86": Actividades sanitarias
    "87": Asistencia en establecimientos residenciales
    "88": Servicios sociales sin alojamiento
    "90": Actividades artísticas y espectáculos
    "91": Bibliotecas, archivos y museos
    "92": Juegos de azar y apuestas
    "93": Actividades deportivas y recreativas
    "94": Actividades asociativas
    "95": Reparación de ordenadores y artículos de uso doméstico
    "96": Otros servicios personales
    "97": Hogares como empleadores
    "98": Hogares como productores para uso propio
    "99": Organismos extraterritoriales
