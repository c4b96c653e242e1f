id: informe
edition: 2
title: Revisar un informe
summary: Un informe con errores puestos a propósito, para encontrarlos y darles causa.
source: Las cuentas son las de NCC-8 8.2.2 y 8.2.4 y NCC-2 2.1.
month: 2025-03
numbers:
  k: 1..3
  doble: 1..3
  kw: 1..3
  poe: 60..80
  # With its half, leaving out the cap never comes to the same as ignoring the failure.
  exceso: 12.5..34.5
  margen: 6..12
  perdidas: 3..8
  horas: 48 - perdidas
  precioRra: 5..7 by 0.1
  # What the operator did to MOTOR-k's pay: 1 left out the cap, 2 did not halve the margins, 3 ignored its failure.
  causa: 1..1
  sinTope: max(0, 2 - causa)
  sinDividir: 1 - (causa - 2)^2
  sinFalla: max(0, causa - 2)
  # Each is 1 for the engine that is picked, and 0 for the others.
  es1: max(0, 2 - k)
  es2: 1 - (k - 2)^2
  es3: max(0, k - 2)
  tope: 2 * poe
  oferta: tope + exceso
  debido: horas * margen * tope
  informado: (horas + perdidas * sinFalla) * margen * (1 + sinDividir) * (tope + exceso * sinTope)
example: {k: 2, doble: 1, kw: 3, poe: 75, exceso: 20, margen: 10, perdidas: 8, precioRra: 6.2}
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
  OfertasRRO: |
    unidad  | desde      | hasta      | precio
    MOTOR-1 | 2025-03-03 | 2025-03-04 | {85 + (oferta - 85) * es1}
    MOTOR-2 | 2025-03-03 | 2025-03-04 | {96 + (oferta - 96) * es2}
    MOTOR-3 | 2025-03-03 | 2025-03-04 | {104 + (oferta - 104) * es3}
  AsignacionRRO: |
    fecha                  | hora  | unidad     | subir_mw | bajar_mw
    2025-03-03..2025-03-04 | 1..24 | MOTOR-1 | {margen} | {margen}
    2025-03-03..2025-03-04 | 1..24 | MOTOR-2 | {margen} | {margen}
    2025-03-03..2025-03-04 | 1..24 | MOTOR-3 | {margen} | {margen}
  FallasRRO: |
    unidad    | inicio           | fin
    MOTOR-{k} | 2025-03-04T10:00 | 2025-03-04T{10 + perdidas}:00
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
    parameters: {rro_multiplicador: "{2 + 97 * sinTope}"}
    slips:
      - {where: {participante: "TURBINA-{doble}", concepto: rra_pago}, times: 2}
      - {where: {concepto: "rro_*"}, times: 1 + sinDividir}
      - {where: {participante: "MOTOR-{k}", concepto: rro_pago}, times: 1 + sinFalla * perdidas / horas}
  - table: oferta_firme
    columns: [oferta_firme_mw, anio]
    slips: {where: {unidad: "MOTOR-{kw}"}, times: 1000}
steps:
  - title: Por qué se rehace un informe
    text: >-
      Cada mes, el operador informa cuánto cobra y cuánto paga cada participante. Son miles de cuentas, y un solo descuido mueve dinero de unos a
      otros sin que se note: los totales siguen cuadrando.

      Leer el informe no basta. Hay que rehacerlo desde las ofertas y las mediciones, sin mirar sus resultados, y comparar al final. La diferencia
      es siempre lo informado menos lo calculado.

      Una diferencia todavía no es un error del operador, porque a usted puede faltarle un dato. Por eso se busca qué descuido daría exactamente la
      cifra informada: así la pregunta que se le hace es concreta.
  - title: Un ejemplo, paso a paso
    text: >-
      En un informe ficticio de dos días, MOTOR-2 tuvo {margen} MW de RRO hacia cada lado. Falló {perdidas} horas, y le tocan 48 − {perdidas} = {horas}. Ofreció
      {oferta} US$/MW, pero el tope es {tope}. Debía cobrar {horas} × {margen} × {tope} = {debido} US$.

      El informe dice {informado}: la diferencia es de {informado - debido} US$. Probamos los descuidos habituales, y solo uno da esa cifra. La causa
      probable es que no se aplicó el tope.
    data: |
      Si el operador…             | La cuenta sería                | Y daría (US$)
      ignoró la falla             | 48 × {margen} × {tope}         | {48 * margen * tope}
      no dividió el margen entre 2 | {horas} × {2 * margen} × {tope} | {2 * debido}
      no aplicó el tope           | {horas} × {margen} × {oferta}  | {informado}
  - title: Informado y calculado
    text: >-
      Cotejo hace esa comparación con todas las cifras, y ensaya los descuidos por usted. Un pago de más se vuelve un cargo de más para cada
      consumidor, así que muchas diferencias suelen tener una sola causa.
    look: Aquí está cada cifra que difiere. Busque la de MOTOR-2 y los cargos de CIUDAD y FABRICA, y compare sus causas.
    at: {table: diferencias, where: {clave: "*/rro_pago"}, column: diferencia}
  - title: Otros descuidos, y qué hacer con ellos
    text: >-
      Este informe trae dos más: un pago de reserva rápida contado dos veces, y una oferta firme escrita en kW, mil veces mayor que en MW. Cada
      diferencia se acepta, se objeta o se consulta, y la decisión queda anotada.
    look: Puede probarlo en la pestaña Decisiones, porque este caso se descarta al salir. Cada ejercicio trae un informe distinto.
    at: {table: diferencias, where: {clave: "*/rra_pago"}, column: causa}
exercises:
  - question: En este informe, ¿a qué motor se le informó mal el pago de RRO?
    onScreen: true
    data: |
      Unidad  | Oferta | Tope | Margen | Horas sin falla | Informado
      MOTOR-1 | {85 + (oferta - 85) * es1} | {tope} | {margen} MW | {48 - perdidas * es1} | {48 * margen * 85 * (1 - es1) + informado * es1} US$
      MOTOR-2 | {96 + (oferta - 96) * es2} | {tope} | {margen} MW | {48 - perdidas * es2} | {48 * margen * 96 * (1 - es2) + informado * es2} US$
      MOTOR-3 | {104 + (oferta - 104) * es3} | {tope} | {margen} MW | {48 - perdidas * es3} | {48 * margen * 104 * (1 - es3) + informado * es3} US$
    answer: {table: diferencias, where: {clave: "2025-03/*/rro_pago"}, column: clave}
    options: [MOTOR-1, MOTOR-2, MOTOR-3]
    byHand: MOTOR-{k}
    worked: >-
      A MOTOR-{k} le tocaban {horas} horas × {margen} MW × {tope} = {debido} US$, y se le informaron {informado}. Los otros dos pagos coinciden.
  - question: Este es otro informe. ¿Cuál es la causa probable de la diferencia en el pago de RRO de MOTOR-{k}?
    onScreen: true
    numbers: {causa: 1..3}
    data: |
      Dato            | MOTOR-{k}
      Horas asignadas | 48, de las que falló {perdidas}
      Margen          | {margen} MW hacia cada lado
      Oferta          | {oferta} US$/MW por hora, con un tope de {tope}
      Pago informado  | {informado} US$
    answer: {table: diferencias, where: {clave: "2025-03/MOTOR-{k}/rro_pago"}, column: causa}
    options: [tope_sin_aplicar, margen_sin_dividir, falla_ignorada]
    byHand: "#causa"
    worked: >-
      Le tocaban {debido} US$. Sin el tope serían {horas * margen * oferta}; sin dividir el margen, {2 * debido}; y sin la falla, {48 * margen * tope}. El
      informe dice {informado}.
  - question: En un tercer informe, ¿cuántos US$ de más se le informaron a MOTOR-{k} como pago de RRO?
    onScreen: true
    data: |
      Dato            | MOTOR-{k}
      Horas asignadas | 48, de las que falló {perdidas}
      Margen          | {margen} MW hacia cada lado
      Oferta          | {oferta} US$/MW por hora, con un tope de {tope}
      Pago informado  | {informado} US$
    answer: {table: diferencias, where: {clave: "*/rro_pago"}, column: diferencia}
    byHand: informado - debido
    worked: >-
      Le tocaban 48 − {perdidas} = {horas} horas × {margen} MW × {tope} = {debido} US$. Se informaron {informado}, que son {informado - debido} de más.
    mistakes:
      - gives: debido - informado
        says: El signo va al revés. La diferencia es lo informado menos lo calculado.
      - gives: informado
        says: Ese es todo el pago informado, no lo que sobra.
  - question: En un último informe, ¿qué motor tiene su oferta firme escrita en kW en vez de MW?
    onScreen: true
    data: |
      Unidad  | Potencia | Coefdisp | Oferta firme informada
      MOTOR-1 | 60 MW    | 0.92     | {55.2 * (1 + 999 * max(0, 2 - kw))}
      MOTOR-2 | 70 MW    | 0.94     | {65.8 * (1 + 999 * (1 - (kw - 2)^2))}
      MOTOR-3 | 80 MW    | 0.90     | {72 * (1 + 999 * max(0, kw - 2))}
    answer: {table: diferencias, where: {tabla: oferta_firme}, column: clave}
    options: [MOTOR-1, MOTOR-2, MOTOR-3]
    byHand: MOTOR-{kw}
    worked: La oferta firme informada de MOTOR-{kw} es justo mil veces su potencia × coefdisp, y un MW son mil kW.
recap:
  - Un informe se revisa rehaciéndolo desde sus datos, y comparando al final.
  - La diferencia es lo informado menos lo calculado.
  - Muchas diferencias suelen venir de una sola causa.
  - Una causa probable es una pregunta para el operador, no una prueba.
