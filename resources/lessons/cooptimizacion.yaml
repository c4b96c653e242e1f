id: cooptimizacion
edition: 2
title: Energía y reserva, a la vez
summary: Por qué la oferta de RRO más barata no siempre da el despacho más barato.
source: NCC-8 8.2.2.2 y A.8.1.1.7.
month: 2025-03
dispatch: 2025-03-03
numbers:
  k: 1..2
  cvgBarata: 40..55
  salto: 40.5..64.5
  cvgCara: cvgBarata + salto
  rroBarata: 10..20 by 2
  ventaja: 16..32 by 2
  rroCara: rroBarata + ventaja
  ganaCara: min(1, max(0, salto - ventaja / 2))
  demanda: 130..160 by 10
  reserva: demanda * 0.05
  energia: 100 * cvgBarata + (demanda - 100) * cvgCara
example: {k: 1, cvgBarata: 50, salto: 40, rroBarata: 10, ventaja: 20, demanda: 160}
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
steps:
  - title: Por qué se deciden juntas
    text: >-
      Parece natural comprar la reserva a quien la ofrece más barata. Pero un mismo MW no puede generar y estar libre a la vez. Si la unidad
      más barata guarda margen para subir, genera menos, y esa energía tiene que reponerla otra más cara.

      Ese costo no aparece en ninguna oferta, pero los consumidores lo pagan. Por eso la norma manda repartir la energía y la reserva rodante
      operativa (RRO) en una sola decisión, la que dé el menor costo total.
  - title: Un ejemplo, paso a paso
    text: >-
      Dos unidades de 100 MW deben cubrir {demanda} MW y guardar {reserva} MW hacia cada lado; para simplificar, no hay otra reserva ni pérdidas.
      UNIDAD-1 es más barata en todo, y va a plena carga.

      ¿Quién guarda el margen para subir? Un MW en un solo sentido se paga a la mitad del precio, así que dárselo a UNIDAD-1 ahorra ({rroCara} −
      {rroBarata}) ÷ 2 = {ventaja / 2} US$. Pero la obliga a ceder un MWh, y reponerlo cuesta {cvgCara} − {cvgBarata} = {salto} US$ más. No
      conviene: lo guarda UNIDAD-2, a la que le sobra potencia. Para bajar no hay que ceder nada, y ahí sí gana la oferta de UNIDAD-1.

      La energía de la hora cuesta 100 × {cvgBarata} + {demanda - 100} × {cvgCara} = {energia} US$. La reserva, {reserva} × {rroCara} ÷ 2 + {reserva} ×
      {rroBarata} ÷ 2 = {reserva * (rroBarata + rroCara) / 2} US$. En total, {energia + reserva * (rroBarata + rroCara) / 2} US$.
    data: |
      Unidad   | Energía (US$/MWh) | RRO (US$/MW)
      UNIDAD-1 | {cvgBarata}       | {rroBarata}
      UNIDAD-2 | {cvgCara}         | {rroCara}
  - title: El despacho lo confirma
    text: >-
      Al buscar el menor costo del día entero, Cotejo llega al mismo reparto: UNIDAD-2 guarda los {reserva} MW para subir y UNIDAD-1, los de bajar.
    look: Compare las columnas de subir y de bajar de las dos unidades.
    at: {table: despacho_rro, where: {hora: 1, unidad: UNIDAD-2}, column: subir_mw}
  - title: Y el precio
    text: UNIDAD-1 ya no puede dar más. Un MWh adicional saldría de UNIDAD-2, que por eso fija el precio en {cvgCara} US$/MWh.
    at: {table: despacho_horario, where: {hora: 1}, column: precio}
exercises:
  - question: Dos unidades de 100 MW cubren {demanda} MW. Para gastar lo menos posible, ¿cuál debe guardar los {reserva} MW de RRO para subir?
    # With a small step in the cost of energy, the cheaper offer does win.
    numbers: {salto: 5..45 by 40}
    data: |
      Unidad      | Energía             | RRO
      UNIDAD-{k}   | {cvgBarata} US$/MWh | {rroBarata} US$/MW
      UNIDAD-{3-k} | {cvgCara} US$/MWh   | {rroCara} US$/MW
    answer: {table: despacho_rro, where: {hora: 1, subir_mw: "{reserva}"}, column: unidad}
    options: [UNIDAD-1, UNIDAD-2]
    byHand: UNIDAD-{k + (3 - 2 * k) * ganaCara}
    worked: >-
      Cada MW para subir que guarde UNIDAD-{k} ahorra ({rroCara} − {rroBarata}) ÷ 2 = {ventaja / 2} US$ de reserva, y cuesta {cvgCara} − {cvgBarata} =
      {salto} US$ de energía. Le toca a ella solo si ahorra más de lo que cuesta.
    mistakes:
      - gives: UNIDAD-{3 - k + (2 * k - 3) * ganaCara}
        says: Hay que comparar dos cosas, lo que se ahorra en reserva y lo que cuesta reponer la energía cedida.
  - question: >-
      Dos unidades de 100 MW deben cubrir {demanda} MW y guardar {reserva} MW de RRO hacia cada lado, sin otra reserva ni pérdidas.
      ¿Cuál es el menor costo de una hora, sumando energía y RRO?
    data: |
      Unidad      | Energía             | RRO
      UNIDAD-{k}   | {cvgBarata} US$/MWh | {rroBarata} US$/MW
      UNIDAD-{3-k} | {cvgCara} US$/MWh   | {rroCara} US$/MW
    answer: {table: despacho_horario, where: {hora: 1}, column: costo_optimo_usd}
    byHand: energia + reserva * (rroBarata + rroCara) / 2
    per: hora
    worked: >-
      UNIDAD-{k} genera 100 MW y la otra, {demanda - 100}: la energía cuesta {energia:2} US$. Ceder un MWh cuesta {salto} y solo ahorra {ventaja / 2},
      así que la cara guarda el margen para subir ({reserva} × {rroCara} ÷ 2) y la barata, el de bajar ({reserva} × {rroBarata} ÷ 2). Con esos
      {reserva * (rroBarata + rroCara) / 2:2} US$, la hora cuesta {energia + reserva * (rroBarata + rroCara) / 2:2} US$.
    mistakes:
      - gives: energia + reserva * salto + reserva * rroBarata
        says: Dio toda la RRO a la oferta más barata. Hay un despacho que cuesta menos.
      - gives: energia + reserva * rroCara
        says: Dio toda la RRO a la unidad cara. El margen para bajar puede darlo la barata sin ceder energía.
      - gives: energia + reserva * (rroBarata + rroCara)
        says: El reparto es el correcto, pero cada margen se paga por (subir + bajar) ÷ 2.
      - gives: energia
        says: Ese es solo el costo de la energía.
  - question: >-
      La demanda es de {demanda} MW. Una unidad de {cvgBarata} US$/MWh va a su máximo de 100 MW, y otra de {cvgCara} US$/MWh cubre el resto
      con holgura. Si la reserva no cambia, ¿cuánto cuesta un MWh más?
    answer: {table: despacho_horario, where: {hora: 1}, column: precio}
    byHand: cvgCara
    worked: La unidad barata ya está al máximo. El MWh adicional solo puede darlo la otra, a {cvgCara} US$/MWh.
    mistakes:
      - gives: energia / demanda
        says: Ese es el costo medio. El precio es el costo del siguiente MWh.
      - gives: cvgBarata
        says: Esa unidad ya no puede dar más.
recap:
  - El margen para subir de una unidad a plena carga cuesta su oferta y, además, la energía que cede.
  - El margen para bajar no le hace ceder energía.
  - Por eso la energía y la RRO se reparten juntas, buscando el menor costo total.
