id: reclamo
edition: 2
title: El reclamo de un generador
summary: De su estado de cuenta a un reclamo con cifra, causa y norma.
source: El pago es el de NCC-8 8.2.2 y A.8.1.1.7. Los plazos y el trámite de un reclamo no están en las normas que Cotejo aplica; confírmelos con el AMM.
month: 2025-02
numbers:
  precio: 31..58 by 0.5
  margen: 6..14
  perdidas: 3..9
  horas: 672 - perdidas
  porHora: precio * margen
  debido: horas * porHora
  dia: 11..25
  extra: 2..5
  # One day has a margin of its own, so that only that day can explain the difference.
  margenDia: margen + extra
  delDia: 24 * margenDia * precio
  calculado: debido + 24 * extra * precio
  # The operator: 1 left that day out, 2 counted it twice, 3 ignored the failure.
  causa: 1..1
  diferencia: delDia * (1 - (causa - 2)^2 - max(0, 2 - causa)) + perdidas * porHora * max(0, causa - 2)
  informado: calculado + diferencia
example: {precio: 40, margen: 10, perdidas: 8, dia: 12, extra: 5}
sheets:
  Unidades: |
    codigo | participante | tecnologia | potencia_maxima_mw | rango_rro_mw
    HIDRO  | GENERADORA   | hidro      | 90                 | 40
  POEMensual: |
    mes              | poe
    2024-02..2025-01 | 90
  OfertasRRO: |
    unidad | desde      | hasta      | precio
    HIDRO  | 2025-02-01 | 2025-02-28 | {precio}
  AsignacionRRO: |
    fecha                          | hora  | unidad | subir_mw    | bajar_mw
    2025-02-01..2025-02-{dia - 1}  | 1..24 | HIDRO  | {margen}    | {margen}
    2025-02-{dia}                  | 1..24 | HIDRO  | {margenDia} | {margenDia}
    2025-02-{dia + 1}..2025-02-28  | 1..24 | HIDRO  | {margen}    | {margen}
  FallasRRO: |
    unidad | inicio           | fin
    HIDRO  | 2025-02-05T10:00 | 2025-02-05T{10 + perdidas}:00
  AMM_liquidacion: |
    mes     | participante | concepto | monto_usd
    2025-02 | GENERADORA   | rro_pago | {informado}
steps:
  - title: Por qué un reclamo lleva la cuenta hecha
    text: >-
      Cada mes, un generador recibe del AMM un estado de cuenta con un monto por concepto. Si le parece bajo, decirlo no basta: quien lo atienda
      necesita saber cuánto falta, en qué horas y según qué norma.

      El generador no conoce los datos de los demás, pero para su pago de RRO le basta con lo suyo: su oferta, los márgenes que le asignaron y sus
      fallas, junto con el tope, que es público.

      Primero se rehace el pago, descontando lo que de verdad se perdió, porque eso no se puede reclamar. Después se compara, y se busca qué
      explica la diferencia. Solo entonces se escribe el reclamo.
  - title: Un ejemplo, paso a paso
    text: >-
      En febrero, que tiene 28 × 24 = 672 horas, la central de GENERADORA dio {margen} MW de RRO hacia cada lado, a {precio} US$/MW: {porHora} US$ por hora.
      Falló {perdidas} horas, así que cobra 672 − {perdidas} = {horas}, que valen {debido} US$. El día {dia} le asignaron {margenDia} MW, {extra} más, y eso añade
      24 × {extra} × {precio} = {24 * extra * precio} US$. Le corresponden {calculado} US$.

      El estado de cuenta dice {informado}. Lo del AMM menos lo calculado da −{delDia} US$; el signo negativo indica que le pagaron de menos.

      ¿Qué vale exactamente {delDia}? El día {dia} entero: 24 × {margenDia} × {precio}. Lo probable es que ese día se haya omitido, y eso es lo que se reclama.
  - title: Su cifra junto a la del AMM
    text: >-
      En Cotejo son cinco pasos: decir cuáles son sus centrales, cargar su medidor si lo tiene, copiar los montos del estado de cuenta, ver la
      diferencia y escribir el reclamo. Si usted no anota sus fallas, el cálculo saldrá más alto de lo que le toca.
    look: Las pestañas numeradas son esos pasos. Aquí ya están hechos los tres primeros.
    at: {table: remuneracion_cotejo, where: {concepto: rro_pago}, column: diferencia_usd}
  - title: De dónde sale la diferencia
    text: >-
      Cotejo prueba los descuidos habituales: un día omitido o contado dos veces, otra oferta, una falla ignorada. Nombra una causa solo si da la
      cifra del AMM; si ninguna la da, dice qué datos pedir. El reclamo lleva las dos cifras, la norma y el detalle por hora, sin datos de otras empresas.
    look: Abra después la pestaña «5. Reclamo». Puede escribir el de este caso ficticio, en Excel y PDF.
    at: {table: remuneracion_cascada, where: {concepto: rro_pago, paso: paso_causa}, column: monto_usd}
exercises:
  - question: Con estos datos de febrero de 2025, que tiene 672 horas, ¿cuánto debe cobrar la central por RRO en el mes?
    data: |
      Dato    | Central
      Oferta  | {precio} US$/MW por hora, bajo el tope
      Margen  | {margen} MW hacia cada lado, salvo el día {dia}, con {margenDia} MW
      Fallas  | {perdidas} horas enteras, el día 5
    answer: {table: remuneracion_cotejo, where: {concepto: rro_pago}, column: calculado_usd}
    byHand: ((672 - perdidas) * margen + 24 * extra) * precio
    per: mes
    worked: >-
      Una hora normal vale {margen} × {precio} = {porHora} US$, y se pagan 672 − {perdidas} = {horas}: {debido} US$. El día {dia} añade 24 × {extra} MW × {precio} =
      {24 * extra * precio} US$. En total, {calculado:2} US$.
    mistakes:
      - gives: calculado + perdidas * porHora
        says: No descontó las horas de la falla, que no se pueden reclamar.
      - gives: debido
        says: Olvidó el margen adicional del día {dia}.
      - gives: 2 * calculado
        says: Sumó los dos márgenes sin dividir entre 2.
  - question: >-
      Otra central calculó {calculado} US$ de RRO, después de descontar {perdidas * porHora} US$ por una falla suya. Su estado de cuenta dice {informado} US$.
      ¿Cuál es la diferencia, lo del AMM menos lo calculado, con su signo?
    answer: {table: remuneracion_cotejo, where: {concepto: rro_pago}, column: diferencia_usd}
    byHand: informado - calculado
    worked: >-
      {informado} − {calculado} = −{delDia} US$. Es negativa porque le pagaron de menos, y ese es el monto que reclama. La falla ya estaba descontada.
    mistakes:
      - gives: calculado - informado
        says: Ese es el monto que reclamaría, pero la diferencia es lo del AMM menos lo calculado, y sale negativa.
      - gives: informado - calculado - perdidas * porHora
        says: Sumó lo que perdió por su propia falla, que no se puede reclamar.
  - question: El estado de cuenta de una tercera central tampoco coincide con su cálculo. ¿Cuál es la causa probable?
    onScreen: true
    numbers: {causa: 1..3}
    data: |
      Dato             | Central
      Oferta           | {precio} US$/MW por hora
      Margen           | {margen} MW hacia cada lado, salvo el día {dia}, con {margenDia} MW
      Fallas           | {perdidas} horas enteras, el día 5
      Pago calculado   | {calculado} US$
      Estado de cuenta | {informado} US$
    answer: {table: remuneracion_cotejo, where: {concepto: rro_pago}, column: causa}
    options: [parte_omitida, parte_repetida, falla_ignorada]
    byHand: "#causa"
    worked: >-
      La diferencia es {informado} − {calculado} = {diferencia} US$. Omitir el día {dia} daría −{delDia}; contarlo dos veces, {delDia}; e ignorar la falla,
      {perdidas * porHora}. Una diferencia positiva es un pago de más, y también conviene avisarla.
recap:
  - Para rehacer su pago de RRO le bastan su oferta, sus márgenes, sus fallas y el tope.
  - Lo que se perdió por una falla propia no se reclama.
  - La diferencia es lo del AMM menos lo calculado; si es negativa, le pagaron de menos.
  - Un buen reclamo dice cuánto, en qué horas, por qué causa probable y según qué norma.
