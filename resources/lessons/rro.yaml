id: rro
edition: 2
title: El pago de la RRO y sus fallas
summary: Cuánto cobra una unidad por regular, dónde está el tope y qué pierde si falla.
source: NCC-8 8.2.2 y A.8.1.1.7.
month: 2025-03
numbers:
  poeLluvia: 50..70 by 0.5
  poeSeca: 90..110 by 0.5
  exceso: 10..40
  tope: poeLluvia + poeSeca
  caro: tope + exceso
  precio: 30..55 by 0.5
  subir: 11..16
  bajar: 4..9
  margen: (subir + bajar) / 2
  porHora: precio * margen
  sustituto: 70..110
  margenSustituto: 6..10
  aviso: 10..12
  duracion: 4..9
example: {poeLluvia: 60, poeSeca: 100, exceso: 20, precio: 40, subir: 14, bajar: 6, sustituto: 90, margenSustituto: 10, aviso: 10, duracion: 7}
sheets:
  Unidades: |
    codigo    | tecnologia | potencia_maxima_mw | rango_rro_mw
    HIDRO     | hidro      | 90                 | 40
    MOTOR     | motor      | 50                 | 20
    SUSTITUTA | hidro      | 60                 | 30
  POEMensual: |
    mes              | poe
    2024-03..2024-05 | {poeSeca}
    2024-06..2024-11 | {poeLluvia}
    2024-12..2025-02 | {poeSeca}
  OfertasRRO: |
    unidad    | desde      | hasta      | precio
    HIDRO     | 2025-03-02 | 2025-03-08 | {precio}
    MOTOR     | 2025-03-02 | 2025-03-08 | {caro}
    SUSTITUTA | 2025-03-02 | 2025-03-08 | {sustituto}
  AsignacionRRO: |
    fecha      | hora  | unidad | motivo | responsable | subir_mw | bajar_mw
    2025-03-03 | 1..24 | HIDRO  | normal |             | {subir}  | {bajar}
    2025-03-03 | 1..24 | MOTOR  | normal |             | 5        | 5
    2025-03-03 | {aviso+2}..{aviso+duracion+1} | SUSTITUTA | sustitucion | HIDRO | {margenSustituto} | {margenSustituto}
  FallasRRO: |
    unidad | inicio                  | fin
    HIDRO  | 2025-03-03T{aviso}:20 | 2025-03-03T{aviso+duracion}:10
  Demanda: |
    fecha      | hora  | participante | mwh
    2025-03-03 | 1..24 | CIUDAD       | 120
    2025-03-03 | 1..24 | FABRICA      | 30
steps:
  - title: Por qué se paga la RRO
    text: >-
      La demanda cambia a cada instante, y la generación debe seguirla. Para eso, algunas unidades en marcha dejan un margen libre para
      subir o bajar, y un control automático las mueve dentro de él. Ese margen es la reserva rodante operativa (RRO).

      Guardarlo tiene un costo, así que cada unidad ofrece un precio por MW y por hora. Como pocas pueden dar el servicio y el sistema no
      puede prescindir de él, el precio tiene un tope. Y como una reserva que no responde no sirve, la unidad que falla deja de cobrar.

      La cuenta la pagan los consumidores, cada hora, en proporción a la energía que usaron.
  - title: Un ejemplo, paso a paso
    text: >-
      HIDRO guarda {subir} MW para subir y {bajar} para bajar. Se le paga el promedio de los dos, {margen} MW. Ofreció {precio} US$ por MW, y
      cobra {margen} × {precio} = {porHora} US$ cada hora.

      Un día falla de las {aviso}:20 a las {aviso+duracion}:10. Como la falla pasa de diez minutos, pierde entera cada hora que toca: de las
      {aviso}:00 a las {aviso+duracion+1}:00, que son {duracion+1} horas.

      Le quedan 24 − {duracion+1} = {23-duracion} horas pagadas, y el día vale {23-duracion} × {porHora} = {(23-duracion) * porHora} US$.
  - title: Las horas sin pago
    text: >-
      El mercado numera las horas del 1 al 24, y la hora 1 va de las 0:00 a la 1:00. Por eso la falla de las {aviso}:20 cae en la hora {aviso+1},
      la primera que HIDRO no cobra.
    look: Elija una hora anterior de HIDRO y compare las dos explicaciones.
    at: {table: rro_horario, where: {hora: "{aviso+1}", unidad: HIDRO}, column: pago_usd}
  - title: El tope
    text: >-
      El tope es el doble del POE promedio de los doce meses anteriores. Si seis meses estuvo a {poeLluvia} US$/MWh y seis a {poeSeca}, el
      promedio es {tope / 2} y el tope, {tope}. MOTOR ofreció {caro}: Cotejo le calcula el pago a {tope} y señala la oferta.
    at: {table: rro_ofertas, where: {fecha: 2025-03-03, unidad: MOTOR}, column: precio}
  - title: Quien falla paga el reemplazo
    text: >-
      La unidad tiene dos horas desde el aviso para recuperarse. Si no lo logra, desde la siguiente hora en punto paga lo que su reemplazo
      cuesta de más. SUSTITUTA cubre {margenSustituto} MW a {sustituto} US$, y HIDRO los daba a {precio}: HIDRO paga ({sustituto} − {precio}) ×
      {margenSustituto} = {(sustituto - precio) * margenSustituto} US$ por hora.
    at: {table: rro_sustituciones, where: {hora: "{aviso+4}"}, column: cargo_usd}
exercises:
  - question: Una unidad ofrece RRO a {precio} US$/MW por hora, y le asignan {subir} MW para subir y {bajar} para bajar. ¿Cuánto cobra en una hora?
    answer: {table: rro_horario, where: {hora: 1, unidad: HIDRO}, column: pago_usd}
    byHand: precio * (subir + bajar) / 2
    per: hora
    worked: El margen que se paga es ({subir} + {bajar}) ÷ 2 = {margen} MW. A {precio} US$ cada uno, son {porHora:2} US$.
    mistakes:
      - gives: precio * (subir + bajar)
        says: Sumó los dos márgenes sin dividir entre 2.
      - gives: precio * subir
        says: Contó solo el margen para subir. Se paga el promedio de los dos.
  - question: >-
      De los últimos doce meses, seis tuvieron un POE de {poeLluvia} US$/MWh y seis, de {poeSeca}. Un motor ofrece RRO a {caro} US$/MW por hora.
      ¿A qué precio se le paga?
    answer: {table: rro_ofertas, where: {fecha: 2025-03-03, unidad: MOTOR}, column: precio}
    byHand: 2 * (poeLluvia + poeSeca) / 2
    worked: >-
      El POE promedio es ({poeLluvia} + {poeSeca}) ÷ 2 = {tope / 2}, y el tope es el doble, {tope}. La oferta de {caro} pasa del tope, así que se
      paga a {tope} US$/MW por hora.
    mistakes:
      - gives: caro
        says: Pagó la oferta entera, y pasa del tope.
      - gives: (poeLluvia + poeSeca) / 2
        says: Ese es el promedio del POE. El tope es el doble.
  - question: >-
      Una unidad tiene asignados todo el día {subir} MW para subir y {bajar} para bajar, a {precio} US$/MW por hora. Falla de las
      {aviso}:20 a las {aviso+duracion}:10. ¿Cuánto cobra por el día, sin contar lo que pague por su reemplazo?
    answer: {table: rro_por_unidad, where: {unidad: HIDRO}, column: pago_usd}
    byHand: precio * (subir + bajar) / 2 * (23 - duracion)
    per: dia
    worked: >-
      Cada hora vale {margen} MW × {precio} = {porHora:2} US$. La falla toca las horas de las {aviso}:00 a las {aviso+duracion+1}:00, que son
      {duracion+1}. Cobra 24 − {duracion+1} = {23-duracion} horas, y {23-duracion} × {porHora:2} = {(23-duracion) * porHora:2} US$.
    mistakes:
      - gives: porHora * 24
        says: No descontó la falla.
      - gives: porHora * (24 - duracion + 1 / 6)
        says: Descontó los minutos exactos. Se pierde entera cada hora que la falla toca.
      - gives: porHora * (24 - duracion)
        says: Le falta descontar una hora. Cuentan enteras la hora en que empieza la falla y la hora en que termina.
  - question: >-
      Una unidad que ofrecía RRO a {precio} US$/MW por hora lleva más de tres horas fallando. Otra la reemplaza con {margenSustituto} MW para subir y
      {margenSustituto} para bajar, a {sustituto}, que no pasa del tope. ¿Cuánto paga la que falló por una hora de reemplazo?
    answer: {table: rro_sustituciones, where: {hora: "{aviso+4}"}, column: cargo_usd}
    byHand: (sustituto - precio) * margenSustituto
    per: hora
    worked: >-
      Cada MW del reemplazo cuesta {sustituto} − {precio} = {sustituto - precio} US$ más. Por {margenSustituto} MW de margen, son
      {(sustituto - precio) * margenSustituto:2} US$.
    mistakes:
      - gives: sustituto * margenSustituto
        says: Le cargó todo el pago del reemplazo. Solo responde por la diferencia con su propio precio.
      - gives: (sustituto - precio) * 2 * margenSustituto
        says: Sumó los dos márgenes sin dividir entre 2.
recap:
  - Cada hora de RRO vale el precio ofrecido × (subir + bajar) ÷ 2.
  - El precio no pasa del doble del POE promedio de doce meses.
  - Una falla de más de diez minutos hace perder cada hora que toca.
  - Pasadas dos horas, quien falló paga además lo que su reemplazo cuesta de más.
