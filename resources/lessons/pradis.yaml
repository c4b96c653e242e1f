id: pradis
edition: 2
title: El sorteo del PRADIS
summary: Qué unidad tiene más probabilidad de ser probada, y cómo se comprueba el sorteo.
source: NCC-2 2.4. La norma da los criterios y sus pesos; la fórmula y el sorteo repetible son la lectura de Cotejo.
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
example: {k: 1, paradaA: 600, paradaB: 200, fallidosA: 1, fallidosB: 4, esperaA: 1200, esperaB: 300, salidasA: 2, salidasB: 6, sorteo: 1234}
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
steps:
  - title: Por qué se hacen pruebas al azar
    text: >-
      Una unidad cobra por su potencia aunque no genere, siempre que esté disponible. Una muy cara puede declararse disponible durante meses
      sin que nadie la llame, y nadie sabría si de verdad arranca.

      Probarlas todas costaría demasiado, y avisar cuál sigue no probaría nada. Por eso un programa, el PRADIS, sortea cuáles probar. Es como una
      rifa en que las unidades más dudosas tienen más números.

      La norma da cinco criterios y cuánto pesa cada uno, pero no la fórmula. Cotejo reparte el peso de cada criterio entre las candidatas, en
      proporción a la cifra de cada una.
  - title: Un ejemplo, paso a paso
    text: >-
      Hay tres unidades, pero VAPOR-1 está en mantenimiento: no participa y sus cifras no cuentan. Quedan TURBINA y MOTOR.

      Entre las dos llevan {paradaA + paradaB} horas sin operar, y {paradaA} son de TURBINA: tres cuartos. Ese criterio pesa 0.35, y a TURBINA le tocan
      tres cuartos de 0.35, que son 0.2625. Se hace lo mismo con los otros cuatro; en el último se usa lo que le falta al coefdisp para llegar a 1.

      La suma, {sinQuinto + 0.0125:4}, es la probabilidad de TURBINA: saldría unas {100 * (sinQuinto + 0.0125):0} veces de cada 100.
    data: |
      Criterio               | Peso | TURBINA     | MOTOR       | Le toca a TURBINA
      Horas sin operar       | 0.35 | {paradaA}   | {paradaB}   | {0.35 * paradaA / (paradaA + paradaB):4}
      Arranques fallidos     | 0.25 | {fallidosA} | {fallidosB} | {0.25 * fallidosA / (fallidosA + fallidosB):4}
      Horas sin ser llamada  | 0.25 | {esperaA}   | {esperaB}   | {0.25 * esperaA / (esperaA + esperaB):4}
      Salidas forzadas       | 0.10 | {salidasA}  | {salidasB}  | {0.1 * salidasA / (salidasA + salidasB):4}
      1 − coefdisp           | 0.05 | 0.05        | 0.15        | 0.0125
  - title: Las probabilidades de la semana
    text: Las probabilidades de las candidatas siempre suman 1. La de una unidad en mantenimiento es 0.
    look: Aquí abajo están las cinco partes de la probabilidad de TURBINA.
    at: {table: pradis, where: {unidad: TURBINA}, column: probabilidad}
  - title: Un sorteo que cualquiera puede comprobar
    text: >-
      En Cotejo, el azar sale de la fecha y de una clave secreta, llamada semilla. Antes del sorteo se publica una huella de la clave, que no
      la revela, y después, la clave. Así nadie puede prever el resultado ni cambiarlo, y cualquiera puede repetirlo.
    look: Pulse «Repetir el sorteo» para ver cada paso.
    at: {table: pradis, where: {sorteo: 1}, column: sorteo}
exercises:
  - question: >-
      TURBINA lleva {paradaA} horas sin operar y MOTOR, {paradaB}. VAPOR-{k} lleva 400, pero está en mantenimiento. Ese criterio pesa 0.35.
      ¿Cuánta probabilidad le aporta a TURBINA?
    answer: {table: pradis, where: {unidad: TURBINA}, column: p_horas_no_operadas}
    byHand: 0.35 * paradaA / (paradaA + paradaB)
    worked: >-
      Solo cuentan las candidatas: {paradaA} + {paradaB} = {paradaA + paradaB} horas. A TURBINA le tocan 0.35 × {paradaA} ÷ {paradaA + paradaB} =
      {0.35 * paradaA / (paradaA + paradaB):4}.
    mistakes:
      - gives: 0.35 * paradaA / (paradaA + paradaB + 400)
        says: Contó en el total a la unidad en mantenimiento, que no es candidata.
      - gives: paradaA / (paradaA + paradaB)
        says: Esa es su parte del criterio. Falta multiplicarla por el peso.
      - gives: 35 * paradaA / (paradaA + paradaB)
        says: Ese es el porcentaje. Escríbalo con el signo %, o como fracción de 1.
  - question: Esta semana solo hay dos candidatas. ¿Qué probabilidad tiene TURBINA de salir en el sorteo?
    data: |
      Criterio              | Peso | TURBINA     | MOTOR
      Horas sin operar      | 0.35 | {paradaA}   | {paradaB}
      Arranques fallidos    | 0.25 | {fallidosA} | {fallidosB}
      Horas sin ser llamada | 0.25 | {esperaA}   | {esperaB}
      Salidas forzadas      | 0.10 | {salidasA}  | {salidasB}
      Coefdisp              | 0.05 | 0.95        | 0.85
    answer: {table: pradis, where: {unidad: TURBINA}, column: probabilidad}
    byHand: sinQuinto + 0.05 * 0.05 / 0.2
    worked: >-
      En cada criterio, el peso por la parte de TURBINA: 0.35 × {paradaA} ÷ {paradaA + paradaB}; 0.25 × {fallidosA} ÷ {fallidosA + fallidosB}; 0.25 ×
      {esperaA} ÷ {esperaA + esperaB}; y 0.10 × {salidasA} ÷ {salidasA + salidasB}. Suman {sinQuinto:4}. Al coefdisp le faltan 0.05 y 0.15 para llegar a 1, así
      que el quinto da 0.05 × 0.05 ÷ 0.20 = 0.0125. En total, {sinQuinto + 0.0125:4}.
    mistakes:
      - gives: sinQuinto + 0.05 * 0.95 / 1.8
        says: Usó el coefdisp tal cual. Cuenta lo que le falta para llegar a 1.
      - gives: sinQuinto
        says: Olvidó el quinto criterio.
      - gives: (partes + 0.25) / 5
        says: Promedió los cinco criterios sin sus pesos.
recap:
  - El PRADIS sortea qué unidades deben demostrar que están disponibles.
  - Pesan más las que llevan tiempo paradas o han fallado; las que están en mantenimiento no participan.
  - Un sorteo con su clave publicada se puede repetir y comprobar.
