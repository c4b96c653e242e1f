# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: rro
edition: 1
title: El pago de la RRO y sus fallas
summary: Cuánto cobra una unidad por regular, dónde está el tope y qué pierde si falla.
month: 2025-03
numbers:
  poeLluvia: 50..70 by 2
  poeSeca: 90..110 by 2
  exceso: 10..40
  caro: poeLluvia + poeSeca + exceso
  precio: 30..55 by 0.5
  subir: 11..16
  bajar: 4..9
  sustituto: 70..110
  margenSustituto: 6..10
  aviso: 10..12
  duracion: 5..7
sheets:
  Unidades: |
    codigo    | tecnologia | potencia_maxima_mw | rango_rro_mw
    HIDRO     | hidro      | 90                 | 40
    MOTOR     | motor      | 50                 | 20
    SUSTITUTA | hidro      | 60                 | 30
  POEMensual: |
    mes              | poe
    2024-03..2024-05 | {poeSeca}
    2024-06..2024-11 | {poeLluvia}
    2024-12..2025-02 | {poeSeca}
  OfertasRRO: |
    unidad    | desde      | hasta      | precio
    HIDRO     | 2025-03-02 | 2025-03-08 | {precio}
    MOTOR     | 2025-03-02 | 2025-03-08 | {caro}
    SUSTITUTA | 2025-03-02 | 2025-03-08 | {sustituto}
  AsignacionRRO: |
    fecha      | hora  | unidad | motivo | responsable | subir_mw | bajar_mw
    2025-03-03 | 1..24 | HIDRO  | normal |             | {subir}  | {bajar}
    2025-03-03 | 1..24 | MOTOR  | normal |             | 5        | 5
    2025-03-03 | {aviso+2}..{aviso+duracion+1} | SUSTITUTA | sustitucion | HIDRO | {margenSustituto} | {margenSustituto}
  FallasRRO: |
    unidad | inicio                  | fin
    HIDRO  | 2025-03-03T{aviso}:20 | 2025-03-03T{aviso+duracion}:10
  Demanda: |
    fecha      | hora  | participante | mwh
    2025-03-03 | 1..24 | CIUDAD       | 120
    2025-03-03 | 1..24 | FABRICA      | 30
exercises:
  - question: HIDRO ofrece RRO a {precio} US$/MW por hora y tiene asignados {subir} MW para subir y {bajar} para bajar. ¿Cuánto cobra en una hora?
    answer: {table: rro_horario, where: {hora: 1, unidad: HIDRO}, column: pago_usd}
    mistakes:
      - gives: precio * (subir + bajar)
        says: Sumó los dos márgenes sin dividir entre 2.
      - gives: precio * subir
        says: Contó solo el margen para subir. Se paga el promedio de los dos.
  - question: >-
      De los doce meses anteriores, seis tuvieron un POE de {poeLluvia} US$/MWh y seis, de {poeSeca}; febrero fue de estos últimos.
      MOTOR ofrece RRO a {caro} US$/MW por hora. ¿A qué precio se le paga?
    answer: {table: rro_ofertas, where: {fecha: 2025-03-03, unidad: MOTOR}, column: precio}
    mistakes:
      - gives: caro
        says: Pagó la oferta entera, y pasa del tope. El tope sale del promedio de doce meses, no del último.
      - gives: (poeLluvia + poeSeca) / 2
        says: Ese es el promedio del POE. El tope es el doble.
  - question: >-
      HIDRO tiene las 24 horas asignadas con {subir} MW para subir y {bajar} para bajar, a {precio} US$/MW por hora. Falla de las
      {aviso}:20 a las {aviso+duracion}:10. ¿Cuánto cobra por el día, sin contar cargos por sustitución?
    answer: {table: rro_por_unidad, where: {unidad: HIDRO}, column: pago_usd}
    mistakes:
      - gives: precio * (subir + bajar) / 2 * 24
        says: No descontó la falla.
      - gives: precio * (subir + bajar) / 2 * (24 - duracion + 1 / 6)
        says: Descontó los minutos exactos. Se pierde entera cada hora que la falla toca.
      - gives: precio * (subir + bajar) / 2 * (24 - duracion)
        says: Le falta descontar una hora. El inicio se redondea hacia abajo y el fin, hacia arriba.
  - question: >-
      En una hora que ya es cobrable, SUSTITUTA cubre a HIDRO con {margenSustituto} MW para subir y {margenSustituto} para bajar, a
      {sustituto} US$/MW por hora. HIDRO ofrecía a {precio}. Ninguna pasa del tope. ¿Qué cargo tiene HIDRO en esa hora?
    answer: {table: rro_sustituciones, where: {hora: "{aviso+4}"}, column: cargo_usd}
    mistakes:
      - gives: sustituto * margenSustituto
        says: Le cargó todo el pago de la sustituta. Solo responde por la diferencia con su propio precio.
      - gives: (sustituto - precio) * 2 * margenSustituto
        says: Sumó los dos márgenes sin dividir entre 2.
