# The exercises of release 0.1.0, kept to mark its worksheets. Do not change them.
id: merito
edition: 1
title: La lista de mérito
summary: En qué orden entran las unidades, y por qué no basta con mirar su costo.
month: 2025-03
numbers:
  k: 1..2
  hidro: 60..120 by 5
  vapor: 100..160 by 5
  motor: 30..50
  importacion: 40..80 by 10
  cvgLejos: 92..110 by 0.5
  fpneLejos: 0.91..0.95 by 0.01
  diferencia: 1..3 by 0.5
  cvgCerca: cvgLejos + diferencia
  fpneCerca: 1.01..1.04 by 0.01
sheets:
  Unidades: |
    codigo    | tecnologia    | potencia_maxima_mw | fpne
    HIDRO     | hidro         | {hidro}            | 0.98
    VAPOR     | turbina_vapor | {vapor}            | 1
    MOTOR-{k} | motor         | {motor}            | {fpneLejos}
    MOTOR-{3-k} | motor       | {motor}            | {fpneCerca}
    IMPORTA   | importacion   | {importacion}      | 1
  CostosVariables: |
    unidad      | desde      | hasta      | cvg
    HIDRO       | 2025-03-03 | 2025-03-03 | 8
    VAPOR       | 2025-03-03 | 2025-03-03 | 65
    MOTOR-{k}   | 2025-03-03 | 2025-03-03 | {cvgLejos}
    MOTOR-{3-k} | 2025-03-03 | 2025-03-03 | {cvgCerca}
    IMPORTA     | 2025-03-03 | 2025-03-03 | 140
exercises:
  - question: MOTOR-{k} declara un CVG de {cvgLejos} US$/MWh y tiene un FPNE de {fpneLejos}. ¿Cuál es su costo referido?
    answer: {table: energia_merito, where: {banda: media, unidad: "MOTOR-{k}"}, column: costo_referido}
    mistakes:
      - gives: cvgLejos * fpneLejos
        says: Multiplicó por el FPNE. Si llega menos energía de la que se genera, cada MWh entregado cuesta más; hay que dividir.
      - gives: cvgLejos
        says: Ese es el costo declarado. Falta referirlo al mercado con el FPNE.
  - question: >-
      MOTOR-{k} declara {cvgLejos} US$/MWh con un FPNE de {fpneLejos}, y MOTOR-{3-k} declara {cvgCerca} con un FPNE de
      {fpneCerca}. ¿Cuál va antes en la lista?
    answer: {table: energia_merito, where: {banda: media, posicion: 3}, column: unidad}
    options: [MOTOR-1, MOTOR-2]
    mistakes:
      - gives: MOTOR-{k}
        says: Ordenó por el costo declarado. La lista se ordena por CVG ÷ FPNE.
  - question: >-
      La lista tiene una hidroeléctrica de {hidro} MW, una turbina de vapor de {vapor} MW, dos motores de {motor} MW cada uno y
      una importación de {importacion} MW. La reserva regulante es del 3 %. ¿Cuál es la potencia acumulada al final?
    answer: {table: energia_merito, where: {banda: media, unidad: IMPORTA}, column: acumulado_mw}
    mistakes:
      - gives: hidro + vapor + 2 * motor + importacion
        says: Sumó las potencias enteras. Los generadores deben guardar la reserva regulante.
      - gives: (hidro + vapor + 2 * motor) * 0.97 + importacion
        says: Restó el 3 % de la potencia máxima. La reserva es el 3 % de lo generado, así que se divide entre 1.03.
      - gives: (hidro + vapor + 2 * motor + importacion) / 1.03
        says: Descontó reserva también a la importación, que se suma entera.
