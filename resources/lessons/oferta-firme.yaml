id: oferta-firme
edition: 2
title: Disponibilidad y oferta firme
summary: De dos años de salidas a la potencia que una unidad puede garantizar.
source: NCC-2 2.1 y anexo 2.1.
month: 2025-05
numbers:
  diasForzada: 6..28
  diasMantenimiento: 14..28
  diasDegradada: 8..24
  potencia: 80..120 by 10
  porcentaje: 10..40 by 5
  degradada: potencia * porcentaje / 100
  hif: 24 * diasForzada
  hmp: 24 * diasMantenimiento
  hed: 24 * diasDegradada * (potencia - degradada) / potencia
  coefdisp: (17544 - hif - hed) / 17544
  rio: 40..60 by 5
  energiaFirme: 9000..16000 by 50
example: {diasForzada: 20, diasMantenimiento: 15, diasDegradada: 10, potencia: 100, porcentaje: 25, rio: 50, energiaFirme: 14400}
sheets:
  Unidades: |
    codigo | tecnologia    | potencia_maxima_mw | regulacion   | coefdisp | energia_firme_mwh
    VAPOR  | turbina_vapor | {potencia}         |              |          |
    PASADA | hidro         | {rio}              | filo_de_agua | 0.97     | {energiaFirme}
    EMBALSE | hidro        | {rio}              | anual        | 0.97     | {energiaFirme}
  Indisponibilidades: |
    unidad | inicio           | tipo          | fin                                    | potencia_disponible_mw
    VAPOR  | 2023-03-01T00:00 | forzada       | 2023-03-{diasForzada+1}T00:00       |
    VAPOR  | 2023-10-01T00:00 | mantenimiento | 2023-10-{diasMantenimiento+1}T00:00 |
    VAPOR  | 2024-06-01T00:00 | degradacion   | 2024-06-{diasDegradada+1}T00:00     | {degradada}
  Etapas: |
    etapa | desde      | hasta      | demanda_mwh
    abril | 2026-04-01 | 2026-04-30 | 900000
steps:
  - title: Por qué no cuenta toda la potencia
    text: >-
      Para que haya luz en la hora de mayor consumo del año, los consumidores deben contratar potencia por adelantado. Pero una central que
      se avería seguido, o un río que se seca en verano, no puede prometer todo lo que dice su placa.

      La oferta firme es la parte con la que de verdad se puede contar. Se calcula con el historial de los dos años anteriores, resumido en el
      coeficiente de disponibilidad (coefdisp): la fracción del tiempo en que la unidad pudo dar su potencia.

      Las averías, o salidas forzadas, lo bajan. También lo baja estar degradada, es decir, poder dar solo una parte. El mantenimiento
      programado no lo baja, porque castigarlo invitaría a descuidar las máquinas.
  - title: Un ejemplo, paso a paso
    text: >-
      Los años 2023 y 2024 suman 17,544 horas. En ellos, VAPOR, de {potencia} MW, estuvo {diasForzada} días averiada: {hif} horas perdidas. Sus
      {diasMantenimiento} días de mantenimiento programado no se descuentan.

      Otros {diasDegradada} días, o {24 * diasDegradada} horas, solo pudo dar {degradada} MW. Le faltaron tres cuartos de su potencia, y eso vale como
      {hed} horas perdidas del todo: son sus horas equivalentes de degradación.

      Su coefdisp es (17,544 − {hif} − {hed}) ÷ 17,544 = {coefdisp:4}. Su oferta firme es la potencia por ese coeficiente: {potencia * coefdisp:2} MW.
  - title: La misma cuenta, con las siglas de la norma
    text: >-
      La norma escribe coefdisp = (HD + HMP − HED) ÷ (HD + HIF + HMP). HD son las horas disponibles, incluidas las degradadas; HMP, las de
      mantenimiento programado; HIF, las de salida forzada; y HED, las equivalentes de degradación.
    look: Aquí abajo está la fórmula con los números de VAPOR.
    at: {table: disponibilidad, where: {unidad: VAPOR}, column: coefdisp}
  - title: A una hidroeléctrica también la limita el agua
    text: >-
      Su energía firme es la que logra, aun en un año muy seco, en la época más difícil. PASADA es de filo de agua, sin embalse, y tiene {energiaFirme} MWh
      para 30 días, o 720 horas: sostiene {energiaFirme} ÷ 720 = {energiaFirme / 720} MW. Vale lo menor entre eso y potencia × coefdisp. Con embalse,
      guardaría el agua para las horas de mayor demanda.
    look: Compare PASADA con EMBALSE, que tiene la misma potencia y la misma agua.
    at: {table: oferta_firme, where: {unidad: PASADA}, column: oferta_firme_mw}
exercises:
  - question: Durante {diasDegradada} días, una unidad de {potencia} MW solo puede dar {degradada} MW. ¿Cuántas horas equivalentes de degradación acumula?
    answer: {table: disponibilidad, where: {unidad: VAPOR}, column: hed}
    byHand: hed
    worked: >-
      Son {diasDegradada} × 24 = {24 * diasDegradada} horas. En ellas faltaron {potencia - degradada} de {potencia} MW, el {100 - porcentaje} %. El
      {100 - porcentaje} % de {24 * diasDegradada} son {hed} horas.
    mistakes:
      - gives: 24 * diasDegradada
        says: Contó las horas enteras. Cada una pesa solo la fracción de potencia que faltó.
      - gives: 24 * diasDegradada * degradada / potencia
        says: Usó la potencia que quedó. Cuenta la que faltó.
  - question: >-
      De 17,544 horas, una unidad tuvo {hif} de salida forzada, {hmp} de mantenimiento programado y {hed} equivalentes de
      degradación. ¿Cuál es su coeficiente de disponibilidad?
    answer: {table: disponibilidad, where: {unidad: VAPOR}, column: coefdisp}
    byHand: (17544 - hif - hed) / 17544
    worked: >-
      El mantenimiento programado no se descuenta. Quedan 17,544 − {hif} − {hed} = {17544 - hif - hed} horas, que entre 17,544 dan {coefdisp:4}.
    mistakes:
      - gives: (17544 - hif - hmp - hed) / 17544
        says: Descontó el mantenimiento programado, que no baja el coeficiente.
      - gives: (17544 - hif) / 17544
        says: Olvidó las horas equivalentes de degradación.
      - gives: (17544 - hif - hmp - hed) / (17544 - hmp)
        says: Quitó el mantenimiento del período. La norma lo cuenta como tiempo disponible.
  - question: >-
      Una central de filo de agua, de {rio} MW y con un coefdisp de 0.97, tiene {energiaFirme} MWh de energía firme para una época crítica de 30
      días, con 4 horas diarias de máxima demanda. ¿Cuál es su oferta firme?
    answer: {table: oferta_firme, where: {unidad: PASADA}, column: oferta_firme_mw}
    byHand: min(rio * 0.97, energiaFirme / 720)
    worked: >-
      Por sus máquinas podría dar {rio} × 0.97 = {rio * 0.97:2} MW. Pero sin embalse el agua se reparte entre las 30 × 24 = 720 horas: {energiaFirme} ÷ 720 =
      {energiaFirme / 720:2} MW. Vale lo menor.
    mistakes:
      - gives: rio * 0.97
        says: La trató como térmica o como central con embalse. Sin embalse, su energía se reparte entre todas las horas.
      - gives: energiaFirme / 120
        says: Repartió la energía solo entre las horas de máxima demanda, y sin embalse no puede guardarla para ellas.
      - gives: energiaFirme / 720 * 0.97
        says: El coefdisp multiplica la potencia, no el límite por energía.
recap:
  - La oferta firme es la potencia que una unidad puede garantizar.
  - Las salidas forzadas y la degradación bajan el coefdisp; el mantenimiento programado, no.
  - Para una térmica es potencia × coefdisp. A una hidroeléctrica puede limitarla antes el agua.
