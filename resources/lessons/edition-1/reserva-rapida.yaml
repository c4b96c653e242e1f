# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: reserva-rapida
edition: 1
title: La reserva rápida, antes y después de 2021
summary: Cómo se ordenan y se pagan las ofertas de RRa, y qué cambió el 10 de agosto de 2021.
month: 2021-08
numbers:
  precio: 5..7.5 by 0.1
  minutos: 12..18
  coefdisp: 0.88..0.95 by 0.01
  fpne: 0.96..0.99 by 0.01
  kw: 12000..18000 by 500
  kwChico: 6000..9000 by 500
  kwContrato: 10000..14000 by 1000
  precioContrato: 9.2..10.5 by 0.1
  necesidad: kw + kwContrato
sheets:
  Unidades: |
    codigo   | tecnologia  | potencia_maxima_mw | fpne   | coefdisp   | contrato_existente
    TURBINA  | turbina_gas | 25                 | {fpne} | {coefdisp} | no
    PEQUENA  | motor       | 12                 | 1      | 0.95       | no
    CONTRATO | turbina_gas | 20                 | 1      | 0.9        | si
    RESPALDO | motor       | 45                 | 1      | 0.9        | no
  OfertasRRa: |
    unidad   | desde      | hasta      | potencia_kw  | precio           | minutos
    TURBINA  | 2021-08-01 | 2021-08-31 | {kw}         | {precio}         | {minutos}
    PEQUENA  | 2021-08-01 | 2021-08-31 | {kwChico}    | 6                | 8
    CONTRATO | 2021-08-01 | 2021-08-31 | {kwContrato} | {precioContrato} | 20
    RESPALDO | 2021-08-01 | 2021-08-31 | 35000        | 8.5              | 25
  RequerimientoRRa: |
    desde      | potencia_kw
    2021-08-01 | {necesidad}
  EstadoRRa: |
    fecha      | unidad  | estado
    2021-08-05 | TURBINA | incumplimiento
    2021-08-12 | TURBINA | incumplimiento
exercises:
  - question: >-
      TURBINA ofrece a {precio} US$/kW al mes y arranca en {minutos} minutos. Su coefdisp es {coefdisp} y su FPNE, {fpne}.
      ¿Cuál es su FPON?
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: TURBINA}, column: fpon}
    mistakes:
      - gives: precio * (minutos / 30) / (coefdisp * fpne)
        says: No elevó al cuadrado la fracción del tiempo.
      - gives: precio * (minutos / 30)^2 * coefdisp * fpne
        says: Multiplicó por el coefdisp y el FPNE. Una unidad menos disponible debe salir peor; hay que dividir.
  - question: El 9 de agosto de 2021, TURBINA tiene asignados {kw} kW a {precio} US$/kW al mes. ¿Cuánto cobra por ese día?
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: TURBINA}, column: pago_usd}
    mistakes:
      - gives: precio * kw / 30
        says: Dividió entre 30. Se usan los días de ese mes, y agosto tiene 31.
      - gives: precio * kw
        says: Ese es el pago de un mes entero.
      - gives: precio * kw / 31 / 1000
        says: Pasó los kW a MW, pero el precio es por kW.
  - question: >-
      El 9 de agosto de 2021 se rechaza una oferta de {kwChico} kW a 6 US$/kW al mes, que arranca en 8 minutos y se sostiene dos
      horas. El PREFP es 8.9. ¿Por qué se rechaza?
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: PEQUENA}, column: rechazo}
    options: [tiempo, duracion, bloque, precio]
    labels: {tiempo: Tiempo de arranque, duracion: Duración, bloque: Bloque mínimo, precio: Precio sobre PREFP}
    mistakes:
      - gives: precio
        says: Su precio no pasa del PREFP. Fíjese en la fecha, porque todavía rige el texto de 2013.
      - gives: tiempo
        says: Solo se rechaza por tiempo a quien tarda 30 minutos o más.
  - question: >-
      El 12 de agosto de 2021, TURBINA es elegida para {kw} kW e incumple. Ofrecía a {precio} US$/kW al mes y el PREFP es 8.9.
      ¿Qué multa paga por ese día?
    answer: {table: rra_merito, where: {fecha: 2021-08-12, unidad: TURBINA}, column: multa_usd}
    mistakes:
      - gives: 8.9 * kw / 31
        says: Usó el texto de 2013. Desde el 10 de agosto, el precio de la multa es 2 × PREFP.
      - gives: 2 * precio * kw / 31
        says: Duplicó el precio de la oferta. Lo que se duplica es el PREFP.
      - gives: 2 * 8.9 * kw / 30
        says: Dividió entre 30, y agosto tiene 31 días.
