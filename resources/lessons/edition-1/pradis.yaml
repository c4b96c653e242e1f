# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: pradis
edition: 1
title: El sorteo del PRADIS
summary: Qué unidad tiene más probabilidad de ser probada, y cómo se comprueba el sorteo.
month: 2025-03
numbers:
  k: 1..3
  paradaA: 500..700 by 20
  paradaB: 100..300 by 20
  fallidosA: 0..1
  fallidosB: 3..5
  esperaA: 900..1500 by 50
  esperaB: 100..400 by 50
  salidasA: 1..2
  salidasB: 4..6
  sorteo: 1000..9999
  partes: paradaA / (paradaA + paradaB) + fallidosA / (fallidosA + fallidosB) + esperaA / (esperaA + esperaB) + salidasA / (salidasA + salidasB)
  sinQuinto: 0.35 * paradaA / (paradaA + paradaB) + 0.25 * fallidosA / (fallidosA + fallidosB) + 0.25 * esperaA / (esperaA + esperaB) + 0.1 * salidasA / (salidasA + salidasB)
sheets:
  Unidades: |
    codigo  | tecnologia    | potencia_maxima_mw | coefdisp
    TURBINA | turbina_gas   | 30                 | 0.95
    MOTOR   | motor         | 20                 | 0.85
    VAPOR-{k} | turbina_vapor | 60               | 0.9
  Indisponibilidades: |
    unidad    | inicio           | tipo          | fin
    VAPOR-{k} | 2025-03-07T08:00 | mantenimiento | 2025-03-20T17:00
  CriteriosPRADIS: |
    semana     | unidad    | horas_no_operadas | arranques_fallidos | horas_desde_convocatoria | salidas_forzadas
    2025-03-09 | TURBINA   | {paradaA}         | {fallidosA}        | {esperaA}                | {salidasA}
    2025-03-09 | MOTOR     | {paradaB}         | {fallidosB}        | {esperaB}                | {salidasB}
    2025-03-09 | VAPOR-{k} | 400               | 2                  | 600                      | 3
  SorteosPRADIS: |
    semana     | semilla        | pruebas
    2025-03-09 | curso-{sorteo} | 1
exercises:
  - question: >-
      TURBINA lleva {paradaA} horas sin operar; MOTOR, {paradaB}; y VAPOR-{k}, que está en mantenimiento, 400. Ese criterio pesa el 35 %.
      ¿Cuánta probabilidad le aporta a TURBINA, como fracción de 1?
    answer: {table: pradis, where: {unidad: TURBINA}, column: p_horas_no_operadas}
    mistakes:
      - gives: 0.35 * paradaA / (paradaA + paradaB + 400)
        says: Contó en el total a la unidad en mantenimiento, que no es candidata.
      - gives: paradaA / (paradaA + paradaB)
        says: Esa es su parte del criterio. Falta multiplicarla por el peso.
      - gives: 35 * paradaA / (paradaA + paradaB)
        says: Ese es el porcentaje. Se pide la fracción de 1.
  - question: >-
      Solo TURBINA y MOTOR son candidatas. En ese orden tienen {paradaA} y {paradaB} horas sin operar (35 %), {fallidosA} y {fallidosB} arranques
      fallidos (25 %), {esperaA} y {esperaB} horas sin convocatoria (25 %), {salidasA} y {salidasB} salidas forzadas (10 %), y un coefdisp de 0.95 y 0.85
      (5 %). ¿Qué probabilidad tiene TURBINA, como fracción de 1?
    answer: {table: pradis, where: {unidad: TURBINA}, column: probabilidad}
    mistakes:
      - gives: sinQuinto + 0.05 * 0.95 / 1.8
        says: Usó el coefdisp. El criterio es la indisponibilidad, 1 − coefdisp.
      - gives: sinQuinto
        says: Olvidó el quinto criterio.
      - gives: (partes + 0.25) / 5
        says: Promedió los cinco criterios sin sus pesos.
