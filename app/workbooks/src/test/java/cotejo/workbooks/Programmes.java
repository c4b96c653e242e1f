package cotejo.workbooks;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.IntStream;

/** Made-up programmes in the operator's layouts: a week of three days, and its last day in four periods. */
public final class Programmes {
    public static final String WEEK = """
            # DEM
            |HORA (Final)|2023-02-05|2023-02-06|2023-02-07
            |18:00|100|110|120
            |18:15|200|210|220
            |23:59|150|160|170
            |ENERGIA [MWh]|1|1|1
            # RRO
            |2023-02-05|2023-02-06|2023-02-07
            Unidad|Precio US$/MW|Precio US$/MW|Precio US$/MW
            AAA-H1|50|0|55
            # RRa
            |RRa NECESARIA VIGENTE PARA EL AÑO ESTACIONAL 2022-2023: 40.50 MW
            |UNIDAD|POTENCIA [MW]|FPOND|2023-02-05|2023-02-06|2023-02-07
            |TTT-G1|30.5|0.7|TTT-G1|TTT-G1|TTT-G1
            |TTT-G2|10|0.9|TTT-G2||TTT-G2
            |POTENCIA TOTAL [MW]|||40.5|30.5|40.5
            |UNIDAD|POTENCIA [MW]|FPOND|2023-02-05|2023-02-06|2023-02-07
            |MMM-B1|8|3|MMM-B1|MMM-B1|
            # PD
            |Nemo|Central|Potencia Disponible MW|Fecha inicio|Fecha fin
            |AAA-H|RÍO UNO|90|2023-02-05|2023-02-05
            |AAA-H|RÍO UNO|45|2023-02-06|2023-02-07
            # CVG
            |Nemo|Central|Costo Variable de Generación (US$/MWh)|Fecha inicio|Fecha fin
            |AAA-H|RÍO UNO|12|2023-02-05|2023-02-07
            # Cargas parciales
            |CENTRAL O UNIDAD|RANGO DE CARGA PARCIAL EN MW||Fecha Inicio|Fecha Fin
            ||COSTO VARIABLE EN US$/MWH
            |CCC-C|[ 0 , 19.99 ]|[ 20 , PPi ]|2023-02-05|2023-02-07
            ||104|96
            # Mantenimientos
            |No.|Unidad||DE|||A|||MW
            |1|AAA-H2|P|2023-02-06|lun|00:01|2023-02-07|mar|23:59|45
            """;

    public static final String DAY = """
            # PROGRAMA
            ||PROGRAMA DE DESPACHO
            ||2023-02-07
            ||TURBINAS HIDRAULICAS|TURBINAS DE VAPOR||GENERA|DEM|RESERVA||RESERVA RAPIDA
            ||AAA-H|CCC-C1|CCC-C2|Total|Local
            POT. MAX.||100|50|
            POT. MIN.||10|20|
            POT. DISP.||90|50||||SUBIR|BAJAR|TTT-G1
            DE|A
              00:01| 18:00|10|OD|IN|10|30|0|0|5
              18:01|0.760416666666667|'40|OD|IN|40|60|8|0|5
              18:16| 19:00|80|20|IN|100|120|4|2|5
              19:01| 24:00|20|OD|M|20|40|0|0|5
            UNIDADES INSTALADAS||2|1|1
            # LDM_RRO
            |||||RESERVA RODANTE OPERATIVA PARA SUBIR
            Unidad|Precio US$||DE|A|AAA-H1|TOTAL AAA|AAA-H2|TOTAL
            AAA-H1|60||00:01|18:00|0|0|0|0
            AAA-H2|0||18:01|18:15|8|8|0|8
            |||18:16|19:00|4|4|0|4
            |||19:01|24:00|0|0|0|0
            |||||RESERVA RODANTE OPERATIVA PARA BAJAR
            Unidad|Precio US$||DE|A|AAA-H1|TOTAL AAA|AAA-H2|TOTAL
            AAA-H1|60||00:01|18:00|0|0|0|0
            AAA-H2|0||18:01|18:15|0|0|0|0
            |||18:16|19:00|0|0|2|2
            |||19:01|24:00|0|0|0|0
            # LDM
            Nemo|Planta Generadora|Potencia Disponible|Costo en US$/MWH Mínima|Costo en US$/MWH Media|Costo en US$/MWH Máxima

            AAA-H|RÍO\u00a0 UNO|90|10|11|12
            CCC-C|CARBÓN|50|80|80|80
            IMP_501|IMPORTADORA|20|40|40|40
            """ + list("MÍNIMA", 1) + list("MEDIA", 1) + list("MÁXIMA", 0.8) + """

            CCC-C1;CCC-C2
            RANGO DE CARGA PARCIAL [MW]|COSTO
            ( 0 - 29.99]|90
            [30 ,Pmax ]|80
            # POE
            ||DE:|A:|(US $/MWH)
            """
            + IntStream.rangeClosed(1, 24)
                    .mapToObj(hour -> "||" + (hour - 1) + ":00|" + hour + ":00|" + hour + "\n")
                    .collect(joining())
            + """

            ||PLANTA||MOTIVO|HORARIO||COSTO VARIABLE|SOBRECOSTO CARGADO A:
            ||CARBÓN U1||ARRANQUE Y PARADA|  18:00| 19:00|80|CONSUMIDORES
            |||||  23:00| 23:59|#REF!
            |||||||#REF!
            # MANTENIMIENTOS
            No.|Equipo|Unidad||DE|||A|||Responsable|MW
            1|Línea Norte|NORSUR69|NP|2023-02-01|mié|00:00|2023-02-09|jue|23:59|Persona Ficticia 5555-0100|0
            2|Río 3|AAA-H3|P|2023-02-01|mié|07:00|2023-02-09|jue|17:00|Persona Ficticia 5555-0100|30
            3|Carbón 1|CCC-C1|NP|2023-02-07|mar|00:00|2023-02-07|mar|10:00||20
            4|Carbón 2|CCC-C2|IF|2023-02-07|mar|00:00|2023-02-08|mié|00:00||50
            5|Río|AAA-H|C|2023-02-07|mar|00:00|2023-02-08|mié|00:00||100
            # INTERCAMBIO
            TRANSACCIONES PROGRAMADAS CON EL MER
            |i|r|
            |1_1|1_2|1_3
            2023-02-07|CONTRATO|OPORTUNIDAD|Precio (US $/MWH)
            """
            + IntStream.range(0, 24)
                    .mapToObj(hour -> range(hour) + "|-" + hour + "|0|90\n")
                    .collect(joining())
            + "# Q\n|" + IntStream.range(0, 24).mapToObj(Programmes::range).collect(joining("|")) + "\nAAA-H"
            + "|5.5".repeat(24);

    private static String range(int hour) {
        return String.format(Locale.ROOT, "%02d:00 - %02d:00", hour, (hour + 1) % 24);
    }

    private static String list(String band, double factor) {
        return "\nDEMANDA " + band
                + "\nNemo|Planta Generadora|Potencia Disponible|Costo en US$/MWH|FPNE\n\nAAA-H||87.4|15|" + factor
                + "\nIMP_501||20|40|1\nCCC-C||48.5|80|1\n";
    }

    private Programmes() {}
}
