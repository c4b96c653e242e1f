# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: cooptimizacion
edition: 1
title: Energía y reserva, a la vez
summary: Por qué la oferta de RRO más barata no siempre da el despacho más barato.
month: 2025-03
dispatch: 2025-03-03
numbers:
  k: 1..2
  cvgBarata: 40..55
  cvgCara: 85..110
  rroBarata: 10..20 by 2
  rroCara: 30..50 by 2
  demanda: 130..160 by 10
  reserva: demanda * 0.05
sheets:
  Parametros: |
    nombre                   | valor
    rrr_porcentaje           | 0
    rro_necesidad_porcentaje | 5
  Unidades: |
    codigo       | tecnologia    | potencia_maxima_mw | rango_rro_mw
    UNIDAD-{k}   | turbina_vapor | 100                | 30
    UNIDAD-{3-k} | motor         | 100                | 30
  CostosVariables: |
    unidad       | desde      | hasta      | cvg
    UNIDAD-{k}   | 2025-03-03 | 2025-03-03 | {cvgBarata}
    UNIDAD-{3-k} | 2025-03-03 | 2025-03-03 | {cvgCara}
  OfertasRRO: |
    unidad       | desde      | hasta      | precio
    UNIDAD-{k}   | 2025-03-03 | 2025-03-03 | {rroBarata}
    UNIDAD-{3-k} | 2025-03-03 | 2025-03-03 | {rroCara}
  POEMensual: |
    mes              | poe
    2024-03..2025-02 | 90
  Demanda: |
    fecha      | hora  | participante | mwh
    2025-03-03 | 1..24 | CIUDAD       | {demanda}
exercises:
  - question: >-
      La demanda es de {demanda} MW y hay dos unidades de 100 MW. UNIDAD-{k} genera a {cvgBarata} US$/MWh y ofrece RRO a {rroBarata} US$/MW;
      UNIDAD-{3-k}, a {cvgCara} y {rroCara}. ¿Cuál debe guardar los {reserva} MW para subir?
    answer: {table: despacho_rro, where: {hora: 1, subir_mw: "{reserva}"}, column: unidad}
    options: [UNIDAD-1, UNIDAD-2]
    mistakes:
      - gives: UNIDAD-{k}
        says: Miró solo la oferta de RRO. Esa unidad tendría que ceder energía barata, y reponerla cuesta más de lo que ahorra.
  - question: >-
      Hay que cubrir {demanda} MW con dos unidades de 100 MW y guardar {reserva} MW de RRO hacia cada lado, sin otra reserva ni pérdidas.
      Una genera a {cvgBarata} US$/MWh y ofrece RRO a {rroBarata} US$/MW; la otra, a {cvgCara} y {rroCara}. ¿Cuál es el menor costo de una hora,
      con energía y RRO?
    answer: {table: despacho_horario, where: {hora: 1}, column: costo_optimo_usd}
    mistakes:
      - gives: (100 - reserva) * cvgBarata + (demanda - 100 + reserva) * cvgCara + reserva * rroBarata
        says: Dio toda la RRO a la oferta más barata. Hay un despacho que cuesta menos.
      - gives: 100 * cvgBarata + (demanda - 100) * cvgCara + reserva * rroCara
        says: Dio toda la RRO a la unidad cara. El margen para bajar puede darlo la barata sin ceder energía.
      - gives: 100 * cvgBarata + (demanda - 100) * cvgCara + reserva * (rroBarata + rroCara)
        says: El reparto es el correcto, pero cada margen se paga por (subir + bajar) ÷ 2.
      - gives: 100 * cvgBarata + (demanda - 100) * cvgCara
        says: Ese es solo el costo de la energía.
  - question: >-
      Con una demanda de {demanda} MW, una unidad de {cvgBarata} US$/MWh va a su máximo de 100 MW, y otra de {cvgCara} US$/MWh cubre el resto
      con holgura. Si la reserva no cambia, ¿cuánto cuesta un MWh más?
    answer: {table: despacho_horario, where: {hora: 1}, column: precio}
    mistakes:
      - gives: (100 * cvgBarata + (demanda - 100) * cvgCara) / demanda
        says: Ese es el costo medio. El precio es el costo del siguiente MWh.
      - gives: cvgBarata
        says: Esa unidad ya no puede dar más.
