# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: informe
edition: 1
title: Revisar un informe
summary: Un informe con errores sembrados, para encontrarlos y darles causa.
month: 2025-03
numbers:
  tope: 1..3
  doble: 1..3
  kw: 1..3
  poe: 60..80
  exceso: 12..35
  margen: 6..12
  precioRra: 5..7 by 0.1
sheets:
  Unidades: |
    codigo      | tecnologia  | potencia_maxima_mw | coefdisp | rango_rro_mw
    MOTOR-1     | motor       | 60                 | 0.92     | 30
    MOTOR-2     | motor       | 70                 | 0.94     | 30
    MOTOR-3     | motor       | 80                 | 0.9      | 30
    TURBINA-1   | turbina_gas | 20                 | 0.93     |
    TURBINA-2   | turbina_gas | 24                 | 0.91     |
    TURBINA-3   | turbina_gas | 28                 | 0.95     |
  POEMensual: |
    mes              | poe
    2024-03..2025-02 | {poe}
  # max(0, 1 - (tope - n)^2) is 1 for the engine that the seed picks, and 0 for the others.
  OfertasRRO: |
    unidad  | desde      | hasta      | precio
    MOTOR-1 | 2025-03-03 | 2025-03-04 | {85 + (2*poe + exceso - 85) * max(0, 1 - (tope - 1)^2)}
    MOTOR-2 | 2025-03-03 | 2025-03-04 | {96 + (2*poe + exceso - 96) * max(0, 1 - (tope - 2)^2)}
    MOTOR-3 | 2025-03-03 | 2025-03-04 | {104 + (2*poe + exceso - 104) * max(0, 1 - (tope - 3)^2)}
  AsignacionRRO: |
    fecha                  | hora  | unidad  | subir_mw | bajar_mw
    2025-03-03..2025-03-04 | 1..24 | MOTOR-1 | {margen} | {margen}
    2025-03-03..2025-03-04 | 1..24 | MOTOR-2 | {margen} | {margen}
    2025-03-03..2025-03-04 | 1..24 | MOTOR-3 | {margen} | {margen}
  OfertasRRa: |
    unidad    | desde      | hasta      | potencia_kw | precio          | minutos
    TURBINA-1 | 2025-03-03 | 2025-03-04 | 12000       | {precioRra}     | 10
    TURBINA-2 | 2025-03-03 | 2025-03-04 | 15000       | {precioRra+0.6} | 12
    TURBINA-3 | 2025-03-03 | 2025-03-04 | 18000       | {precioRra+1.1} | 15
  RequerimientoRRa: |
    desde      | potencia_kw
    2025-03-03 | 45000
    2025-03-05 | 0
  Demanda: |
    fecha                  | hora  | participante | mwh
    2025-03-03..2025-03-04 | 1..24 | CIUDAD       | {110 + 2*hora}
    2025-03-03..2025-03-04 | 1..24 | FABRICA      | 35
filings:
  - table: liquidacion
    columns: monto_usd
    parameters: {rro_multiplicador: 99}
    slips: {where: {participante: "TURBINA-{doble}", concepto: rra_pago}, times: 2}
  - table: oferta_firme
    columns: [oferta_firme_mw, anio]
    slips: {where: {unidad: "MOTOR-{kw}"}, times: 1000}
exercises:
  - question: Revise su informe (leccion-informe.xlsx). ¿A quién se le informó mal el pago de RRO?
    onScreen: true
    answer: {table: diferencias, where: {clave: "2025-03/*/rro_pago"}, column: clave}
    options: [MOTOR-1, MOTOR-2, MOTOR-3, CIUDAD]
    mistakes:
      - gives: CIUDAD
        says: Su cargo difiere, pero como consecuencia. La raíz es un pago.
  - question: ¿Cuál es la causa probable de ese pago de RRO mal informado?
    onScreen: true
    answer: {table: diferencias, where: {clave: "*/rro_pago"}, column: causa}
    options: [margen_sin_dividir, tope_sin_aplicar, falla_ignorada, hora_corrida]
    labels:
      margen_sin_dividir: Margen sin dividir entre dos
      tope_sin_aplicar: Tope sin aplicar
      falla_ignorada: Falla ignorada
      hora_corrida: Hora corrida
    mistakes:
      - gives: margen_sin_dividir
        says: Eso duplicaría el pago de todas las unidades, y solo difiere el de una.
      - gives: falla_ignorada
        says: En este caso no hay fallas. Compare su oferta con el tope.
  - question: ¿Cuántos US$ de más se le informaron como pago de RRO?
    onScreen: true
    answer: {table: diferencias, where: {clave: "*/rro_pago"}, column: diferencia}
    mistakes:
      - gives: -48 * margen * exceso
        says: El signo va al revés. La diferencia es lo informado menos lo calculado.
      - gives: 48 * margen * (2 * poe + exceso)
        says: Ese es todo el pago informado, no lo que sobra.
  - question: ¿A quién se le informó el doble de su pago de reserva rápida?
    onScreen: true
    answer: {table: diferencias, where: {clave: "2025-03/*/rra_pago"}, column: clave}
    options: [TURBINA-1, TURBINA-2, TURBINA-3]
  - question: Queda un error fuera de la liquidación. ¿Qué unidad tiene su oferta firme escrita en kW?
    onScreen: true
    answer: {table: diferencias, where: {tabla: oferta_firme}, column: clave}
    options: [MOTOR-1, MOTOR-2, MOTOR-3, TURBINA-1, TURBINA-2, TURBINA-3]
