id: mercado
edition: 2
title: Cómo funciona el mercado
summary: Empiece aquí. Quién genera, de dónde sale el precio y para qué sirve una reserva.
source: NCC-1 1.3.2 y NCC-8 8.2.1, 8.2.2 y 8.2.4. El POE se define en la NCC-4; aquí se explica sin pérdidas ni restricciones de la red.
month: 2025-03
numbers:
  rio: 180..240 by 10
  ingenio: 40..70 by 10
  carbon: 80..120 by 10
  motor: 130..170 by 10
  turbina: 50..80 by 10
  cRio: 6..10
  cIngenio: 28.1..42.9 by 0.2
  cCarbon: 55.1..74.9 by 0.2
  galones: 48..58
  precioGalon: 1.71..2.29 by 0.02
  mantenimiento: 7..14
  cMotor: galones * precioGalon + mantenimiento
  cTurbina: 170.1..229.9 by 0.2
  resto: 12..36
  # The marginal plant's place on the list, with every plant and without CARBON.
  m: 2..4
  n: 4..5
  demanda: rio + ingenio * min(1, m - 2) + carbon * max(0, m - 3) + resto
  poe: cIngenio * max(0, 3 - m) + cCarbon * (1 - (m - 3)^2) + cMotor * max(0, m - 3)
  demandaFalla: rio + ingenio + motor * (n - 4) + resto
  poeFalla: cMotor * (5 - n) + cTurbina * (n - 4)
  enServicio: 1
  reserva: 12..28
  precioReserva: 21..49 by 0.5
example: {rio: 200, ingenio: 60, carbon: 100, motor: 140, turbina: 60, cRio: 8, cIngenio: 35, cCarbon: 60, galones: 50,
  precioGalon: 2, mantenimiento: 10, cTurbina: 190, m: 3, n: 4, resto: 70, reserva: 30, precioReserva: 20}
sheets:
  # Each plant is 3 % larger than what it can give, which is its regulating reserve.
  Unidades: |
    codigo  | tecnologia    | potencia_maxima_mw | rango_rro_mw
    RIO     | hidro         | {1.03 * rio}       | 160
    INGENIO | turbina_vapor | {1.03 * ingenio}   |
    CARBON  | turbina_vapor | {1.03 * carbon}    |
    MOTOR   | motor         | {1.03 * motor}     |
    TURBINA | turbina_gas   | {1.03 * turbina}   |
  CostosVariables: |
    unidad  | desde      | hasta      | cvg
    RIO     | 2025-03-03 | 2025-03-03 | {cRio}
    INGENIO | 2025-03-03 | 2025-03-03 | {cIngenio}
    CARBON  | 2025-03-03 | 2025-03-03 | {cCarbon}
    MOTOR   | 2025-03-03 | 2025-03-03 | {cMotor}
    TURBINA | 2025-03-03 | 2025-03-03 | {cTurbina}
  PotenciaDisponible: |
    unidad | desde      | mw
    CARBON | 2025-03-03 | {1.03 * carbon * enServicio}
  POEMensual: |
    mes              | poe
    2024-03..2025-02 | 90
  OfertasRRO: |
    unidad | desde      | hasta      | precio
    RIO    | 2025-03-03 | 2025-03-03 | {precioReserva}
  AsignacionRRO: |
    fecha      | hora | unidad | subir_mw  | bajar_mw
    2025-03-03 | 1    | RIO    | {reserva} | {reserva}
steps:
  - title: Por qué hace falta un mercado
    text: >-
      La electricidad casi no se puede guardar. Cuando usted enciende una luz, alguna central tiene que generar un poco más en ese
      mismo instante. A todo lo que el país consume en un momento se le llama demanda: baja de madrugada y sube al anochecer.

      Hay muchas centrales, de dueños distintos y con costos muy distintos. Alguien debe decidir, hora por hora, cuáles generan y
      cuánto se les paga. En Guatemala lo hace el Administrador del Mercado Mayorista (AMM), con normas que aprueba la Comisión
      Nacional de Energía Eléctrica (CNEE). Cotejo, que es independiente de ambos, rehace esas cuentas para que usted pueda revisarlas.

      Solo necesita dos medidas. El megavatio (MW) mide la potencia: qué tan fuerte genera una central. El megavatio-hora (MWh) mide
      la energía: una central que da 10 MW durante 3 horas entrega 30 MWh.
  - title: El costo variable
    text: >-
      Para decidir qué central encender no importa cuánto costó construirla, porque eso se paga igual aunque esté apagada. Importa lo
      que cuesta producir un MWh más: el combustible y el desgaste. Ese es su costo variable de generación (CVG).

      Un motor que quema {galones} galones por MWh, a {precioGalon} US$ el galón, gasta {galones * precioGalon} US$ en combustible. Con
      {mantenimiento} US$ de mantenimiento, su costo variable es de {cMotor} US$/MWh. Una hidroeléctrica de río no compra combustible, y
      el suyo es muy bajo.

      Estas son las cinco centrales de nuestro país imaginario, de la más barata a la más cara. Ese orden se llama lista de mérito.
      Cada una puede dar algo menos que su potencia máxima, porque deja libre una pequeña reserva.
    data: |
      Central | Con qué genera | Máxima (MW)      | Puede dar (MW) | Costo (US$/MWh)
      RIO     | Agua           | {1.03 * rio}     | {rio}          | {cRio}
      INGENIO | Bagazo de caña | {1.03 * ingenio} | {ingenio}      | {cIngenio}
      CARBON  | Carbón         | {1.03 * carbon}  | {carbon}       | {cCarbon}
      MOTOR   | Búnker         | {1.03 * motor}   | {motor}        | {cMotor}
      TURBINA | Diésel         | {1.03 * turbina} | {turbina}      | {cTurbina}
  - title: La demanda decide el precio
    text: >-
      El AMM llama a las centrales en el orden de la lista hasta cubrir la demanda; eso es el despacho. La última que hace falta es la
      marginal, y su costo es el precio de esa hora: el precio de oportunidad de la energía (POE).
    look: Arrastre la demanda y mire el precio. ¿Por qué sube a saltos? ¿Qué pasa al final de la lista?
    picture: PRICE
  - title: Un ejemplo, paso a paso
    text: >-
      Son las siete de la noche y la demanda es de {demanda} MW. RIO, la más barata, da sus {rio} MW y faltan {demanda - rio}. INGENIO da
      sus {ingenio} MW y faltan {resto}. CARBON podría dar {carbon}, pero basta con {resto}. MOTOR y TURBINA se quedan apagadas.

      CARBON es la marginal: si alguien consumiera un MWh más, saldría de ella. Por eso el POE de esa hora es su costo, {poe} US$/MWh, y
      no un promedio de los tres.

      La energía que se vende en el mercado de oportunidad se paga a ese precio, venga de quien venga. RIO gasta {cRio} US$ por MWh y
      recibe {poe}; con los {poe - cRio} que le quedan va pagando su construcción. Así, a todos les conviene generar barato.
  - title: Para qué sirve una reserva
    text: >-
      Una central puede fallar sin aviso, y arrancar otra toma tiempo. Para no dejar a nadie sin luz se guardan tres reservas. La
      regulante es un 3 % de lo que genera, que toda central deja libre: por eso RIO, de {1.03 * rio} MW, da {rio} como mucho. La
      rodante operativa (RRO) es un margen mayor, que se paga a algunas. La rápida (RRa) son máquinas apagadas, listas para arrancar.
    look: >-
      Haga fallar una central. En verde verá responder a las tres reservas, y en rojo, lo que falta. Dele más RRO a RIO y contrate la
      reserva rápida: cuanto menos dure el rojo, menos riesgo de apagón.
    picture: OUTAGE
  - title: La reserva no es gratis
    text: >-
      La RRO sirve en los dos sentidos. «Para subir» es poder generar más si falla una central o crece la demanda. «Para bajar» es poder
      generar menos, sin apagarse, si la demanda cae de golpe. El mismo margen hacia arriba y hacia abajo se paga una sola vez.

      La central que deja potencia libre deja de vender esa energía, y por eso cobra por estar lista, se use o no la reserva. Si RIO
      guarda {reserva} MW para subir y otros tantos para bajar, a {precioReserva} US$ por MW, cobra {reserva} × {precioReserva} =
      {reserva * precioReserva} US$ cada hora. Lo pagan los consumidores, como quien paga un seguro.

      Además, lo que RIO deja de generar tiene que darlo una central más cara, y eso puede subir el POE. Buena parte de las normas trata
      de este equilibrio: cuánta reserva comprar, a quién y a qué precio.
  - title: Así se ve en Cotejo
    look: >-
      Esta es la misma lista de mérito. En un caso real hay más de cien unidades, pero se lee igual: de la más barata a la más cara, hasta
      que la potencia acumulada alcanza la demanda. La «banda» es la parte del día: de demanda mínima, media o máxima. El «costo
      referido» es el costo variable corregido por lo que se pierde en la red; aquí no se pierde nada, y son iguales. «¿Por qué?» explica
      la cifra que usted elija.
    at: {table: energia_merito, where: {banda: maxima, unidad: CARBON}, column: acumulado_mw}
exercises:
  - question: >-
      Un motor quema {galones} galones por MWh, y el galón cuesta {precioGalon} US$. El mantenimiento le suma {mantenimiento} US$ por MWh.
      Su dueño paga además 90,000 US$ al mes por el préstamo con que lo compró. ¿Cuál es su costo variable?
    answer: {table: energia_merito, where: {banda: maxima, unidad: MOTOR}, column: cvg}
    byHand: galones * precioGalon + mantenimiento
    worked: >-
      El combustible de un MWh cuesta {galones} × {precioGalon} = {galones * precioGalon:2} US$. Con los {mantenimiento} de mantenimiento son
      {cMotor:2} US$/MWh. El préstamo no cuenta, porque se paga igual con el motor apagado.
    mistakes:
      - gives: galones * precioGalon
        says: Ese es solo el combustible. El mantenimiento también crece con cada MWh.
  - question: La demanda de una hora es de {demanda} MW, y todas estas centrales están disponibles. ¿Cuál es el POE?
    data: |
      Central | Puede dar    | Costo variable
      CARBON  | {carbon} MW  | {cCarbon:2} US$/MWh
      INGENIO | {ingenio} MW | {cIngenio:2} US$/MWh
      MOTOR   | {motor} MW   | {cMotor:2} US$/MWh
      RIO     | {rio} MW     | {cRio:2} US$/MWh
      TURBINA | {turbina} MW | {cTurbina:2} US$/MWh
    answer: {table: energia_merito, where: {banda: maxima, posicion: "{m}"}, column: costo_referido}
    byHand: poe
    worked: >-
      De la más barata a la más cara van RIO, INGENIO, CARBON y MOTOR, que acumulan {rio}, {rio + ingenio}, {rio + ingenio + carbon} y
      {rio + ingenio + carbon + motor} MW. Los {demanda} MW se completan con la número {m}, que da los últimos {resto}. Es la marginal, y su
      costo, {poe:2} US$/MWh, es el POE.
    mistakes:
      - gives: cTurbina
        says: Esa central no llega a encenderse. El precio lo pone la más cara de las que hacen falta.
      - gives: cRio
        says: Esa es la más barata, pero sola no alcanza. El precio lo pone la última que entra.
  - question: CARBON se avería y pasa el día fuera de servicio. ¿Cuál es el POE de una hora con {demandaFalla} MW de demanda?
    numbers: {enServicio: 0}
    data: |
      Central | Puede dar    | Costo variable
      CARBON  | {carbon} MW  | {cCarbon:2} US$/MWh
      INGENIO | {ingenio} MW | {cIngenio:2} US$/MWh
      MOTOR   | {motor} MW   | {cMotor:2} US$/MWh
      RIO     | {rio} MW     | {cRio:2} US$/MWh
      TURBINA | {turbina} MW | {cTurbina:2} US$/MWh
    answer: {table: energia_merito, where: {banda: maxima, posicion: "{n}"}, column: costo_referido}
    byHand: poeFalla
    worked: >-
      Sin CARBON, la lista es RIO, INGENIO, MOTOR y TURBINA, que acumulan {rio}, {rio + ingenio}, {rio + ingenio + motor} y
      {rio + ingenio + motor + turbina} MW. Los {demandaFalla} MW se completan con la número {n - 1} de esa lista, que cuesta
      {poeFalla:2} US$/MWh. Perder una central barata encarece la hora para todos.
    mistakes:
      - gives: cCarbon * (5 - n) + cMotor * (n - 4)
        says: Ese sería el precio con CARBON en servicio. Quítela de la lista y vuelva a sumar.
  - question: >-
      Durante una hora, RIO guarda {reserva} MW de RRO para subir y otros tantos para bajar, a {precioReserva} US$ por MW. Ninguna central
      falla, y la reserva no llega a usarse. ¿Cuánto cobra RIO por esa hora de reserva?
    answer: {table: rro_horario, where: {hora: 1, unidad: RIO}, column: pago_usd}
    byHand: reserva * precioReserva
    per: hora
    worked: >-
      La reserva se paga por estar lista, aunque no se use: {reserva} MW × {precioReserva} US$ = {reserva * precioReserva:2} US$.
    mistakes:
      - gives: 0
        says: Sí cobra. Como un seguro, la reserva se paga aunque no pase nada.
      - gives: 2 * reserva * precioReserva
        says: Contó dos veces el margen. Subir y bajar la misma cantidad se paga una sola vez.
recap:
  - El costo variable es lo que cuesta producir un MWh más.
  - La lista de mérito ordena las centrales de la más barata a la más cara, y se despachan en ese orden.
  - El POE de cada hora es el costo de la última central que hizo falta.
  - Las reservas cubren una falla mientras entra otra central, y se pagan aunque no se usen.
