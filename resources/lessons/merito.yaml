id: merito
edition: 2
title: La lista de mérito
summary: En qué orden entran las unidades, y por qué no basta con mirar su costo.
source: NCC-1 1.3.2 y anexo 1.3; NCC-8 8.2.1.1.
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
  ganaLejos: min(1, max(0, diferencia - 20))
example: {k: 1, hidro: 103, vapor: 103, motor: 51.5, importacion: 50, cvgLejos: 99, fpneLejos: 0.9, diferencia: 3, fpneCerca: 1.02}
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
steps:
  - title: Por qué no basta el costo
    text: >-
      La lista de mérito sirve para cubrir la demanda gastando lo menos posible. Pero la energía viaja por líneas, y en el camino una parte
      se pierde como calor. Una central barata y lejana puede salir más cara que otra cercana, porque de lo que genera llega menos.

      Para compararlas con justicia, cada una tiene un factor de pérdidas nodales de energía (FPNE): los MWh que llegan al mercado por
      cada MWh que genera. Es menor que 1 lejos del consumo, y puede pasar de 1 donde generar ahorra pérdidas.

      La lista se ordena por el costo referido, que es el costo variable (CVG) dividido entre el FPNE: lo que cuesta un MWh ya entregado.
  - title: Un ejemplo, paso a paso
    text: >-
      MOTOR-1 está lejos: gasta {cvgLejos} US$ en generar un MWh, del que llegan {fpneLejos}. Cada MWh entregado cuesta {cvgLejos} ÷
      {fpneLejos} = {cvgLejos / fpneLejos:2} US$.

      MOTOR-2 está junto a la ciudad: {cvgCerca} ÷ {fpneCerca} = {cvgCerca / fpneCerca:2} US$. Aunque declara un costo mayor, va antes en la lista.
    data: |
      Unidad  | CVG (US$/MWh) | FPNE        | Costo referido
      MOTOR-1 | {cvgLejos}    | {fpneLejos} | {cvgLejos / fpneLejos:2}
      MOTOR-2 | {cvgCerca}    | {fpneCerca} | {cvgCerca / fpneCerca:2}
  - title: El orden en la lista
    text: >-
      Con una hidroeléctrica, una turbina de vapor y una importación, la lista tiene cinco unidades. MOTOR-2 queda tercera y MOTOR-1, cuarta.
    look: En la gráfica, cada bloque es una unidad. Su ancho es la potencia y su altura, el costo referido. Aquí abajo está la división.
    at: {table: energia_merito, where: {banda: maxima, unidad: MOTOR-1}, column: costo_referido}
  - title: Cuánto aporta cada una
    text: >-
      Una central no puede entregar toda su potencia: debe dejar libre, como reserva regulante, el 3 % de lo que genera. Una de {hidro} MW
      genera {hidro / 1.03:0} y guarda {hidro - hidro / 1.03:0}; es decir, aporta su potencia ÷ 1.03. Una importación no guarda esa reserva y
      se suma entera.

      Aquí las centrales tienen {hidro + vapor + 2 * motor} MW, que aportan {(hidro + vapor + 2 * motor) / 1.03:0}. Con {importacion} MW
      importados, la lista acumula {(hidro + vapor + 2 * motor) / 1.03 + importacion:0} MW.
    at: {table: energia_merito, where: {banda: maxima, unidad: IMPORTA}, column: acumulado_mw}
exercises:
  - question: Un motor declara un CVG de {cvgLejos} US$/MWh, y su FPNE es {fpneLejos}. ¿Cuál es su costo referido?
    answer: {table: energia_merito, where: {banda: maxima, unidad: "MOTOR-{k}"}, column: costo_referido}
    byHand: cvgLejos / fpneLejos
    worked: >-
      De cada MWh llegan {fpneLejos}, así que uno entregado cuesta {cvgLejos} ÷ {fpneLejos} = {cvgLejos / fpneLejos:2} US$.
    mistakes:
      - gives: cvgLejos * fpneLejos
        says: Multiplicó por el FPNE. Si llega menos energía de la que se genera, cada MWh entregado cuesta más; hay que dividir.
      - gives: cvgLejos
        says: Ese es el costo declarado. Falta referirlo al mercado con el FPNE.
  - question: ¿Cuál de estos dos motores va antes en la lista de mérito?
    # Either the far engine or the near one may win, so that no rule of thumb answers it.
    numbers: {diferencia: 2..22 by 20}
    data: |
      Unidad      | CVG                | FPNE
      MOTOR-{k}   | {cvgLejos} US$/MWh | {fpneLejos}
      MOTOR-{3-k} | {cvgCerca} US$/MWh | {fpneCerca}
    answer: {table: energia_merito, where: {banda: maxima, posicion: 3}, column: unidad}
    options: [MOTOR-1, MOTOR-2]
    byHand: MOTOR-{3 - k + (2 * k - 3) * ganaLejos}
    worked: >-
      El costo referido de MOTOR-{k} es {cvgLejos} ÷ {fpneLejos} = {cvgLejos / fpneLejos:2}, y el de MOTOR-{3-k}, {cvgCerca} ÷ {fpneCerca} =
      {cvgCerca / fpneCerca:2}. Va antes el menor.
    mistakes:
      - gives: MOTOR-{k + (3 - 2 * k) * ganaLejos}
        says: Ni el CVG ni el FPNE deciden solos. La lista se ordena por CVG ÷ FPNE.
  - question: >-
      Una lista tiene una hidroeléctrica de {hidro} MW, una turbina de vapor de {vapor} MW, dos motores de {motor} MW cada uno y
      una importación de {importacion} MW. Con una reserva regulante del 3 %, ¿qué potencia acumula en total?
    answer: {table: energia_merito, where: {banda: maxima, unidad: IMPORTA}, column: acumulado_mw}
    byHand: (hidro + vapor + 2 * motor) / 1.03 + importacion
    worked: >-
      Las centrales suman {hidro + vapor + 2 * motor} MW. Guardada la reserva, aportan {hidro + vapor + 2 * motor} ÷ 1.03 =
      {(hidro + vapor + 2 * motor) / 1.03:2} MW. Los {importacion} de la importación se suman enteros:
      {(hidro + vapor + 2 * motor) / 1.03 + importacion:2} MW.
    mistakes:
      - gives: hidro + vapor + 2 * motor + importacion
        says: Sumó las potencias enteras. Los generadores deben guardar la reserva regulante.
      - gives: (hidro + vapor + 2 * motor) * 0.97 + importacion
        says: Restó el 3 % de la potencia máxima. La reserva es el 3 % de lo generado, así que se divide entre 1.03.
      - gives: (hidro + vapor + 2 * motor + importacion) / 1.03
        says: Descontó reserva también a la importación, que se suma entera.
recap:
  - La lista se ordena por el costo referido, que es CVG ÷ FPNE.
  - Una central lejana puede quedar detrás de otra que declara un costo mayor.
  - Cada central aporta su potencia ÷ 1.03; una importación, toda la suya.
