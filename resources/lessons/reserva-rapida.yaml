id: reserva-rapida
edition: 2
title: La reserva rápida, antes y después de 2021
summary: Cómo se ordenan y se pagan las ofertas de RRa, y qué cambió el 10 de agosto de 2021.
source: NCC-8 8.2.4 y anexo 8.3, antes y después de la resolución CNEE-198-2021.
month: 2021-08
numbers:
  precio: 5..7.5 by 0.1
  minutos: 12..18
  coefdisp: 0.88..0.95 by 0.01
  fpne: 0.96..0.99 by 0.01
  kw: 12000..18000 by 250
  necesidad: kw + 12000
  # Which of its four requirements PEQUENA fails.
  motivo: 1..1
  kwChico: 6000..9000 by 500
  kwOferta: kwChico + 5000 * min(1, motivo - 1)
  holgura: 2..9
  minutosOferta: 15 + holgura + 15 * max(0, 1 - (motivo - 2)^2)
  horasOferta: 3 - 2 * max(0, 1 - (motivo - 3)^2)
  precioOferta: 7 + holgura / 10 + 2 * max(0, 1 - (motivo - 4)^2)
example: {precio: 6.2, minutos: 15, coefdisp: 0.9, fpne: 1, kw: 15000, kwChico: 8000, holgura: 5}
sheets:
  Unidades: |
    codigo   | tecnologia  | potencia_maxima_mw | fpne   | coefdisp   | contrato_existente
    TURBINA  | turbina_gas | 25                 | {fpne} | {coefdisp} | no
    PEQUENA  | motor       | 18                 | 1      | 0.95       | no
    CONTRATO | turbina_gas | 20                 | 1      | 0.9        | si
    RESPALDO | motor       | 45                 | 1      | 0.9        | no
  OfertasRRa: |
    unidad   | desde      | hasta      | potencia_kw | precio         | minutos         | horas_sostenidas
    TURBINA  | 2021-08-01 | 2021-08-31 | {kw}        | {precio}       | {minutos}       | 2
    PEQUENA  | 2021-08-01 | 2021-08-31 | {kwOferta}  | {precioOferta} | {minutosOferta} | {horasOferta}
    CONTRATO | 2021-08-01 | 2021-08-31 | 12000       | 9.5            | 20              | 2
    RESPALDO | 2021-08-01 | 2021-08-31 | 35000       | 8.5            | 25              | 2
  RequerimientoRRa: |
    desde      | potencia_kw
    2021-08-01 | {necesidad}
  EstadoRRa: |
    fecha      | unidad  | estado
    2021-08-12 | TURBINA | incumplimiento
steps:
  - title: Por qué se paga a una máquina apagada
    text: >-
      Cuando falla una central grande, las que están en marcha cubren el hueco por un rato, pero se quedan sin margen para la siguiente
      falla. Hace falta alguien que arranque pronto y las releve. Esa es la reserva rápida (RRa): unidades apagadas que dan su potencia en
      menos de 30 minutos y la sostienen al menos dos horas.

      Mientras espera, esa unidad no vende energía, y nadie la tendría lista gratis. Por eso ofrece su potencia en kW (1,000 kW son 1 MW) a
      un precio mensual, que no puede pasar del precio de referencia de la potencia (PREFP). Aquí usamos un PREFP de 8.9 US$/kW al mes, que
      Cotejo trae como valor sin confirmar.

      En una emergencia importa más la rapidez que el precio. Las ofertas se ordenan de menor a mayor por un factor, el FPON = precio ×
      (minutos ÷ 30)² ÷ (coefdisp × FPNE). El coefdisp es la fracción del tiempo en que la unidad ha estado disponible, y el FPNE, su factor
      de pérdidas.
  - title: Un ejemplo, paso a paso
    text: >-
      TURBINA ofrece {kw} kW a {precio} US$/kW al mes y arranca en {minutos} minutos, la mitad de 30. La mitad, al cuadrado, es un cuarto:
      compite como si pidiera {precio} ÷ 4 = {precio / 4}. Con un coefdisp de {coefdisp} y un FPNE de {fpne}, su FPON es {precio / 4} ÷
      {coefdisp} = {precio / 4 / coefdisp:4}.

      El FPON solo decide el orden. Si queda elegida, cobra su propio precio: {kw} × {precio} = {kw * precio} US$ por un mes entero. Se paga
      día por día, y agosto tiene 31, así que son {kw * precio / 31} US$ diarios.
  - title: La lista de un día
    text: Este sistema necesita {necesidad} kW. Las ofertas se toman en orden hasta completarlos, y las que sobran no cobran.
    look: Busque a TURBINA en la lista. Aquí abajo está su FPON, con los números del ejemplo.
    at: {table: rra_merito, where: {fecha: 2021-08-09, unidad: TURBINA}, column: fpon}
  - title: Qué cambió el 10 de agosto de 2021
    text: >-
      Las normas cambian, y cada día se calcula con el texto que regía entonces. La resolución CNEE-198-2021 abrió el servicio a unidades más
      pequeñas, quitó la preferencia a los contratos antiguos y endureció la multa de quien es elegido y no responde.

      La norma da el precio de la multa, y Cotejo lo aplica igual que un pago. Si TURBINA incumple el 12 de agosto, paga 2 × 8.9 × {kw} kW ÷
      31 días = {17.8 * kw / 31:2} US$.
    data: |
      Regla                | Hasta el 9 de agosto               | Desde el 10 de agosto
      Oferta mínima        | 10,000 kW                          | 5,000 kW
      Contratos existentes | Van primero                        | Compiten como todos
      Precio de la multa   | El mayor entre su oferta y el PREFP | 2 × PREFP
  - title: Las mismas ofertas, otra lista
    text: >-
      El día 9, PEQUENA queda fuera porque solo ofrece {kwOferta} kW, y CONTRATO encabeza la lista aunque pide 9.5. El día 10, PEQUENA entra y
      CONTRATO sale por pasar del PREFP.
    look: Cambie de día con las flechas y compare las dos listas.
    at: {table: rra_merito, where: {fecha: 2021-08-10, unidad: CONTRATO}, column: rechazo}
exercises:
  - question: >-
      Una turbina ofrece a {precio} US$/kW al mes y arranca en {minutos} minutos. Su coefdisp es {coefdisp} y su FPNE, {fpne}.
      ¿Cuál es su FPON?
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: TURBINA}, column: fpon}
    byHand: precio * (minutos / 30)^2 / (coefdisp * fpne)
    worked: >-
      Primero la rapidez: ({minutos} ÷ 30)² = {(minutos / 30)^2:4}. Por el precio, {precio}, da {precio * (minutos / 30)^2:4}. Entre
      {coefdisp} × {fpne} = {coefdisp * fpne}, y sin redondear por el camino, queda {precio * (minutos / 30)^2 / (coefdisp * fpne):4}.
    mistakes:
      - gives: precio * (minutos / 30) / (coefdisp * fpne)
        says: No elevó al cuadrado la fracción del tiempo.
      - gives: precio * (minutos / 30)^2 * coefdisp * fpne
        says: Multiplicó por el coefdisp y el FPNE. Una unidad menos disponible debe salir peor; hay que dividir.
  - question: Una turbina queda elegida el 9 de agosto de 2021 con {kw} kW, a {precio} US$/kW al mes. ¿Cuánto cobra por ese día?
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: TURBINA}, column: pago_usd}
    byHand: precio * kw / 31
    per: dia
    worked: El mes entero valdría {kw} × {precio} = {kw * precio} US$. Agosto tiene 31 días, y a uno le tocan {kw * precio / 31:2} US$.
    mistakes:
      - gives: precio * kw / 30
        says: Dividió entre 30. Se usan los días de ese mes, y agosto tiene 31.
      - gives: precio * kw
        says: Ese es el pago de un mes entero.
      - gives: precio * kw / 31 / 1000
        says: Pasó los kW a MW, pero el precio es por kW.
  - question: El 9 de agosto de 2021, con un PREFP de 8.9 US$/kW al mes, se rechaza esta oferta. ¿Qué requisito no cumple?
    numbers: {motivo: 1..4}
    data: |
      Dato              | Oferta
      Potencia          | {kwOferta} kW
      Precio            | {precioOferta} US$/kW al mes
      Arranca en        | {minutosOferta} minutos
      Puede sostenerse  | {horasOferta} h
    answer: {table: rra_merito, where: {fecha: 2021-08-09, unidad: PEQUENA}, column: rechazo}
    options: [bloque, tiempo, duracion, precio]
    byHand: "#motivo"
    worked: >-
      Ese día todavía se pedían al menos 10,000 kW, y ofrece {kwOferta}. Debe arrancar en menos de 30 minutos, y tarda {minutosOferta}. Debe
      sostenerse 2 h, y aguanta {horasOferta}. No puede pedir más de 8.9, y pide {precioOferta}. Solo falla en una de las cuatro.
  - question: >-
      El 12 de agosto de 2021, una turbina elegida con {kw} kW no arranca cuando la llaman. Ofrecía a {precio} US$/kW al mes y el PREFP es 8.9.
      ¿De cuánto es la multa de ese día?
    answer: {table: rra_merito, where: {fecha: 2021-08-12, unidad: TURBINA}, column: multa_usd}
    byHand: 2 * 8.9 * kw / 31
    per: dia
    worked: >-
      Ya rige el texto de 2021, así que el precio de la multa es 2 × 8.9 = 17.8, sin importar su oferta. Por {kw} kW y entre los 31 días de
      agosto, son {17.8 * kw / 31:2} US$.
    mistakes:
      - gives: 8.9 * kw / 31
        says: Usó el texto anterior. Desde el 10 de agosto, el precio de la multa es 2 × PREFP.
      - gives: 2 * precio * kw / 31
        says: Duplicó el precio de la oferta. Lo que se duplica es el PREFP.
      - gives: 2 * 8.9 * kw / 30
        says: Dividió entre 30, y agosto tiene 31 días.
recap:
  - La reserva rápida paga a unidades apagadas por estar listas en menos de 30 minutos.
  - El FPON ordena las ofertas, y premia la rapidez más que el precio.
  - Cada elegida cobra su precio × sus kW ÷ los días del mes.
  - Antes de calcular, mire la fecha, porque la norma cambió el 10 de agosto de 2021.
