# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: forzada
edition: 1
title: La generación forzada
summary: Qué cobra una unidad que opera fuera de mérito, y quién se lo paga.
month: 2025-03
numbers:
  cvg: 115..140
  poe: 70..95
  fpne: 0.93..0.97 by 0.01
  energia: 24..36 by 2
  ciudad: 300..400 by 20
  fabrica: 40..100 by 20
  coeficiente: 1.1 - 0.2 * (energia / 40 - 0.5)
  costo: cvg * coeficiente
  sobrecosto: (costo - poe * fpne) * energia
sheets:
  Unidades: |
    codigo | tecnologia | potencia_maxima_mw | fpne
    MOTOR  | motor      | 40                 | {fpne}
  CostosVariables: |
    unidad | desde      | hasta      | cvg
    MOTOR  | 2025-03-03 | 2025-03-03 | {cvg}
  Eficiencia: |
    unidad | carga_pct | coeficiente
    MOTOR  | 50        | 1.1
    MOTOR  | 100       | 1
  POE: |
    fecha      | hora   | poe
    2025-03-03 | 1..19  | {poe}
    2025-03-03 | 20..21 | 180
    2025-03-03 | 22..24 | {poe}
  Generacion: |
    fecha      | hora   | unidad | mwh
    2025-03-03 | 1..18  | MOTOR  | 0
    2025-03-03 | 19..20 | MOTOR  | {energia}
    2025-03-03 | 21..24 | MOTOR  | 0
  GeneracionForzada: |
    fecha      | hora   | unidad | causa
    2025-03-03 | 19..20 | MOTOR  | seguridad
  Demanda: |
    fecha      | hora  | participante | mwh
    2025-03-03 | 1..24 | CIUDAD       | {ciudad}
    2025-03-03 | 1..24 | FABRICA      | {fabrica}
exercises:
  - question: >-
      Un motor de 40 MW, con un CVG de {cvg} US$/MWh, genera {energia} MWh en una hora. Su coeficiente de eficiencia es 1.10 al 50 % de
      carga y 1.00 al 100 %. ¿Cuál es su costo operativo?
    answer: {table: forzada, where: {hora: 19}, column: costo_operativo}
    mistakes:
      - gives: cvg
        says: Ese es el costo a plena carga. Falta el coeficiente de eficiencia.
      - gives: cvg * 1.1
        says: Tomó el coeficiente del 50 %. Hay que interpolar entre los dos puntos.
      - gives: cvg / coeficiente
        says: Dividió entre el coeficiente. A carga parcial, el costo sube.
  - question: >-
      Una unidad forzada genera {energia} MWh con un costo operativo de {costo} US$/MWh. El POE es {poe} US$/MWh y su FPNE, {fpne}.
      ¿Cuál es el sobrecosto de esa hora?
    answer: {table: forzada, where: {hora: 19}, column: sobrecosto_usd}
    mistakes:
      - gives: (costo - poe) * energia
        says: Restó el POE. La unidad cobra el precio de su nodo, POE × FPNE.
      - gives: (costo - poe / fpne) * energia
        says: Dividió el POE entre el FPNE. Los costos se dividen para llevarlos al mercado; el precio se multiplica para traerlo al nodo.
      - gives: costo * energia
        says: Ese es todo su costo. Una parte ya la cobra en el mercado.
  - question: >-
      El sobrecosto por seguridad de una hora es de {sobrecosto} US$. En ella, CIUDAD consume {ciudad} MWh y FABRICA, {fabrica}.
      ¿Qué monto aparece en la liquidación de FABRICA? Lo que se paga lleva signo negativo.
    answer: {table: liquidacion_participantes, where: {participante: FABRICA}, column: forzada_cargo}
    mistakes:
      - gives: sobrecosto * fabrica / (ciudad + fabrica)
        says: El monto es ese, pero FABRICA lo paga y va con signo negativo.
      - gives: -sobrecosto / 2
        says: Repartió en partes iguales. Se reparte por la energía de la hora.
      - gives: -sobrecosto * fabrica / ciudad
        says: Dividió entre la energía de CIUDAD. La parte de cada uno es sobre el total.
