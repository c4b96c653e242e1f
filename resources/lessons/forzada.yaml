id: forzada
edition: 2
title: La generación forzada
summary: Qué cobra una unidad que opera fuera de mérito, y quién se lo paga.
source: NCC-5 5.1, 5.2 y 5.4, según su modificación de 2007.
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
example: {cvg: 120, poe: 80, fpne: 0.95, energia: 30, ciudad: 320, fabrica: 80}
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
steps:
  - title: Por qué se fuerza una unidad
    text: >-
      A veces el sistema necesita una unidad que, por su costo, debería estar apagada: por seguridad, porque una línea está al límite o
      porque así lo manda un contrato. A esa energía se le llama generación forzada.

      Si esa unidad fijara el precio, un problema local encarecería toda la energía del país. Por eso no cuenta para el POE. Pero entonces el
      precio no cubre sus gastos, y nadie puede ser obligado a generar con pérdida.

      La solución es pagarle aparte solo lo que le falta, el sobrecosto, y cobrárselo a quien corresponda según la causa.
  - title: Un ejemplo, paso a paso
    text: >-
      MOTOR, de 40 MW y con un costo variable de {cvg} US$/MWh, es forzado por seguridad y genera {energia} MWh en una hora: va al 75 %.
      A media carga un motor gasta más por MWh. Este declaró un coeficiente de 1.10 al 50 % y de 1.00 al 100 %; al 75 %, justo en medio, le toca
      {coeficiente}. Su costo operativo es {cvg} × {coeficiente} = {costo} US$/MWh.

      El mercado le paga el precio de su nodo, que es el POE por su factor de pérdidas (FPNE): {poe} × {fpne} = {poe * fpne} US$/MWh. Le faltan
      {costo} − {poe * fpne} = {costo - poe * fpne} por cada MWh, y el sobrecosto es {costo - poe * fpne} × {energia} = {sobrecosto} US$.

      Como la causa es la seguridad, lo pagan los consumidores según su energía de esa hora. FABRICA usó {fabrica} de {ciudad + fabrica} MWh, la
      quinta parte, y paga {sobrecosto / 5} US$.
  - title: Nunca es negativo
    text: >-
      En la hora siguiente, la 20, el POE sube a 180 US$/MWh y cubre el costo de sobra. La unidad no cobra sobrecosto, pero tampoco devuelve nada.
    look: Elija el sobrecosto de la hora 19 para ver la cuenta del ejemplo.
    at: {table: forzada, where: {hora: 20}, column: sobrecosto_usd}
  - title: En la liquidación
    text: >-
      La liquidación es la cuenta del mes. Lo que se cobra va en positivo y lo que se paga, en negativo: FABRICA aparece con −{sobrecosto / 5} US$.
      Con otras causas pagarían el responsable, los demás generadores o los exportadores.
    at: {table: liquidacion_participantes, where: {participante: FABRICA}, column: forzada_cargo}
exercises:
  - question: >-
      Un motor de 40 MW genera {energia} MWh en una hora. Su CVG es de {cvg} US$/MWh, y su coeficiente de eficiencia es 1.10 al 50 % de
      carga y 1.00 al 100 %. ¿Cuál es su costo operativo?
    answer: {table: forzada, where: {hora: 19}, column: costo_operativo}
    byHand: cvg * coeficiente
    worked: >-
      Va al {energia} ÷ 40 = {energia * 2.5} % de carga. El coeficiente baja 0.01 por cada 5 puntos sobre el 50 %, y queda en {coeficiente}. El costo
      operativo es {cvg} × {coeficiente} = {costo:2} US$/MWh.
    mistakes:
      - gives: cvg
        says: Ese es el costo a plena carga. Falta el coeficiente de eficiencia.
      - gives: cvg * 1.1
        says: Tomó el coeficiente del 50 %. Hay que buscar el que le toca entre los dos puntos.
      - gives: cvg / coeficiente
        says: Dividió entre el coeficiente. A carga parcial, el costo sube.
  - question: >-
      Una unidad forzada, con un costo operativo de {costo} US$/MWh, genera {energia} MWh. El POE es {poe} US$/MWh y su FPNE, {fpne}.
      ¿Cuál es el sobrecosto de esa hora?
    answer: {table: forzada, where: {hora: 19}, column: sobrecosto_usd}
    byHand: (costo - poe * fpne) * energia
    per: hora
    worked: >-
      El mercado le paga {poe} × {fpne} = {poe * fpne:2} US$/MWh. Le faltan {costo:2} − {poe * fpne:2} = {costo - poe * fpne:2} por MWh, y por
      {energia} MWh son {sobrecosto:2} US$.
    mistakes:
      - gives: (costo - poe) * energia
        says: Restó el POE. La unidad cobra el precio de su nodo, POE × FPNE.
      - gives: (costo - poe / fpne) * energia
        says: Dividió el POE entre el FPNE. Los costos se dividen para llevarlos al mercado; el precio se multiplica para traerlo al nodo.
      - gives: costo * energia
        says: Ese es todo su costo. Una parte ya la cobra en el mercado.
  - question: >-
      Una hora deja un sobrecosto por seguridad de {sobrecosto} US$. En ella, CIUDAD consume {ciudad} MWh y FABRICA, {fabrica}.
      ¿Qué monto aparece en la liquidación de FABRICA? Lo que se paga lleva signo negativo.
    answer: {table: liquidacion_participantes, where: {participante: FABRICA}, column: forzada_cargo}
    byHand: -sobrecosto * fabrica / (ciudad + fabrica)
    worked: >-
      FABRICA usó {fabrica} de los {ciudad + fabrica} MWh de la hora. Le tocan {sobrecosto:2} × {fabrica} ÷ {ciudad + fabrica} =
      {sobrecosto * fabrica / (ciudad + fabrica):2} US$, con signo negativo porque los paga.
    mistakes:
      - gives: sobrecosto * fabrica / (ciudad + fabrica)
        says: El monto es ese, pero FABRICA lo paga y va con signo negativo.
      - gives: -sobrecosto / 2
        says: Repartió en partes iguales. Se reparte por la energía de la hora.
      - gives: -sobrecosto * fabrica / ciudad
        says: Dividió entre la energía de CIUDAD. La parte de cada uno es sobre el total.
recap:
  - Una unidad forzada genera por una razón distinta de su costo, y no fija el POE.
  - Su sobrecosto es (costo operativo − POE × FPNE) × energía, y nunca es negativo.
  - La causa decide quién lo paga.
