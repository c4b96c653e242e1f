# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: oferta-firme
edition: 1
title: Disponibilidad y oferta firme
summary: De dos años de salidas a la potencia que una unidad puede garantizar.
month: 2025-05
numbers:
  diasForzada: 12..25
  diasMantenimiento: 14..28
  diasDegradada: 10..20
  potencia: 80..120 by 10
  degradada: 10..30 by 5
  hif: 24 * diasForzada
  hmp: 24 * diasMantenimiento
  hed: 24 * diasDegradada * (potencia - degradada) / potencia
  rio: 40..60 by 5
  energiaFirme: 9000..16000 by 250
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
exercises:
  - question: Una unidad de {potencia} MW pasa {diasDegradada} días pudiendo dar solo {degradada} MW. ¿Cuántas horas equivalentes de degradación acumula?
    answer: {table: disponibilidad, where: {unidad: VAPOR}, column: hed}
    mistakes:
      - gives: 24 * diasDegradada
        says: Contó las horas enteras. Cada una pesa solo la fracción de potencia que faltó.
      - gives: 24 * diasDegradada * degradada / potencia
        says: Usó la potencia que quedó. Cuenta la que faltó.
  - question: >-
      En 17,544 horas, una unidad tuvo {hif} de salida forzada, {hmp} de mantenimiento programado y {hed} equivalentes de
      degradación. ¿Cuál es su coeficiente de disponibilidad?
    answer: {table: disponibilidad, where: {unidad: VAPOR}, column: coefdisp}
    mistakes:
      - gives: (17544 - hif - hmp - hed) / 17544
        says: Descontó el mantenimiento programado, que no baja el coeficiente.
      - gives: (17544 - hif) / 17544
        says: Olvidó las horas equivalentes de degradación.
      - gives: (17544 - hif - hmp - hed) / (17544 - hmp)
        says: Quitó el mantenimiento del período. La norma lo cuenta como tiempo disponible.
  - question: >-
      Una central de filo de agua tiene {rio} MW, un coefdisp de 0.97 y {energiaFirme} MWh de energía firme en una etapa crítica de 30
      días, con 4 horas diarias de máxima demanda. ¿Cuál es su oferta firme?
    answer: {table: oferta_firme, where: {unidad: PASADA}, column: oferta_firme_mw}
    mistakes:
      - gives: rio * 0.97
        says: La trató como térmica o como central con embalse. Sin regulación, su energía se reparte entre todas las horas.
      - gives: energiaFirme / 120
        says: Repartió la energía solo entre las horas de máxima demanda, y sin embalse no puede guardarla para ellas.
      - gives: energiaFirme / 720 * 0.97
        says: El coefdisp multiplica la potencia, no el límite por energía.
