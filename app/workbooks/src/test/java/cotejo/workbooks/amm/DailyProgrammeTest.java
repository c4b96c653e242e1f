package cotejo.workbooks.amm;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.Span;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Workbooks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A made-up programme of four periods, in the operator's layout. */
class DailyProgrammeTest {
    private static final LocalDate DAY = LocalDate.of(2023, 2, 7);
    private static final String PROGRAMME = """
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
            """;

    private static String list(String band, double factor) {
        return "\nDEMANDA " + band
                + "\nNemo|Planta Generadora|Potencia Disponible|Costo en US$/MWH|FPNE\n\nAAA-H||87.4|15|" + factor
                + "\nIMP_501||20|40|1\nCCC-C||48.5|80|1\n";
    }

    private static Review review(InputFile... files) throws Refusal {
        return new Review(snapshot(files), new Span.OneMonth(YearMonth.from(DAY)));
    }

    @Test
    void weighsEachPeriodByItsLength() throws Refusal {
        ProgrammeDay day = review(xlsx(PROGRAMME)).programmes().get(0);

        assertThat(day.generation().value()).isEqualTo(18 * 10 + 0.25 * 40 + 0.75 * 100 + 5 * 20);
        assertThat(day.demand().value()).isEqualTo(18 * 30 + 0.25 * 60 + 0.75 * 120 + 5 * 40);
        assertThat(day.meanPrice().value()).isEqualTo(12.5);
        assertThat(notices(xlsx(PROGRAMME))).isEmpty();
    }

    @Test
    void anHoursMarginIsTheMeanOfItsPeriodsAndAZeroPriceIsNoOffer() throws Refusal {
        List<RroPayment> payments = review(xlsx(PROGRAMME)).rro().payments();

        assertThat(payments)
                .extracting(
                        payment -> payment.up().value(),
                        payment -> payment.down().value(),
                        payment -> payment.payment().result())
                .containsExactly(tuple(5.0, 0.0, Optional.of(150.0)), tuple(0.0, 1.5, Optional.empty()));
        assertThat(((Origin.InCell) payments.get(0).up().source().orElseThrow()).address())
                .isEqualTo("F4:F5");
    }

    @Test
    void costsHoldForThatDayAloneAndImportsHoldNoReserve() throws Refusal {
        List<MeritEntry> merit = review(xlsx(PROGRAMME)).merit();

        assertThat(merit).hasSize(9).allMatch(entry -> entry.day().equals(DAY) && entry.basis() == Basis.PROGRAMME);
        assertThat(merit.subList(6, 8))
                .extracting(
                        entry -> entry.cost().value(), entry -> entry.netPower().value())
                .containsExactly(tuple(15.0, 90 / 1.03), tuple(40.0, 20.0));
    }

    @Test
    void tiesTheCodesOfOneMachineTogether() throws Refusal {
        assertThat(rows(snapshot(xlsx(PROGRAMME)), Units.SHEET))
                .extracting(row -> row.replace(" 2023-02-07", ""))
                .containsExactly(
                        "AAA-H hidro 100 RÍO UNO",
                        "AAA-H1 hidro AAA-H",
                        "AAA-H2 hidro AAA-H",
                        "CCC-C turbina_vapor CARBÓN",
                        "CCC-C1 turbina_vapor 50 CCC-C",
                        "CCC-C2 turbina_vapor CCC-C",
                        "IMP_501 importacion IMPORTADORA");
    }

    @Test
    void readsPartLoadsStatesAndForcedHours() throws Refusal {
        Snapshot read = snapshot(xlsx(PROGRAMME));

        assertThat(rows(read, PartLoads.SHEET))
                .contains("CCC-C2 2023-02-07 29.99 90 2023-02-07", "CCC-C1 2023-02-07 80 2023-02-07");
        assertThat(rows(read, ProgrammeStates.SHEET)).contains("CCC-C2 2023-02-07T00:00 2023-02-07T19:00 IN");
        assertThat(rows(read, ForcedGeneration.SHEET))
                .containsExactly("2023-02-07 19 CCC-C1 arranque_parada", "2023-02-07 24 CCC-C1 arranque_parada");
    }

    @Test
    void blocksAreFoundWhereverTheyStart() throws Refusal {
        String moved = PROGRAMME
                .lines()
                .map(line -> line.startsWith("# ") ? line + "\n\nNota\n" : "||" + line)
                .collect(joining("\n"));

        assertThat(Difference.of(
                                snapshot(xlsx(PROGRAMME)),
                                Workbooks.read(xlsx(moved)).change())
                        .sheets())
                .isEmpty();
    }

    @Test
    void anErrorInACostLeavesThatFigureUncomputedAndSaysWhere() throws Refusal {
        InputFile file = xlsx(PROGRAMME.replace("90|10|11|12", "90|10|11|#REF!"));

        assertThat(notices(file)).singleElement().asString().contains("hoja LDM, celda F3", "#REF!");
        assertThat(review(file).merit())
                .filteredOn(entry -> !entry.cost().isKnown())
                .extracting(MeritEntry::band)
                .containsExactly(Band.PEAK);
    }

    @Test
    void anEmptyPowerIsZeroOnlyIfThePeriodsTotalAgrees() throws Refusal {
        assertThat(review(xlsx(PROGRAMME.replace("|10|OD|IN|10|", "|10||IN|10|")))
                        .programmes()
                        .get(0)
                        .generation()
                        .isKnown())
                .isTrue();
        assertThat(review(xlsx(PROGRAMME.replace("|10|OD|IN|10|", "||OD|IN|10|")))
                        .programmes()
                        .get(0)
                        .generation()
                        .isKnown())
                .isFalse();
    }

    @Test
    void marginsThatDoNotAddUpToTheTotalAreAFinding() throws Refusal {
        assertThat(review(xlsx(PROGRAMME)).findings())
                .noneMatch(finding -> finding.kind().code().equals("rro_total_distinto"));
        assertThat(review(xlsx(PROGRAMME.replace("19:00|4|4|0|4", "19:00||4|0|4")))
                        .findings())
                .anyMatch(finding -> finding.kind().code().equals("rro_total_distinto"));
    }

    @Test
    void manyDaysGoIntoOneCaseButNotTwoProgrammesOfOneDay() throws Refusal {
        InputFile next = new InputFile(
                "otro.xlsx", xlsx(PROGRAMME.replace("2023-02-07", "2023-02-08")).content());

        assertThat(review(xlsx(PROGRAMME), next).programmes()).hasSize(2);
        assertThat(refusal(
                        xlsx(PROGRAMME),
                        new InputFile(
                                "otro.xlsx",
                                xlsx(PROGRAMME.replace("AAA-H1|60", "AAA-H1|61"))
                                        .content())))
                .singleElement()
                .asString()
                .contains("otro.xlsx", "libro.xlsx");
    }

    @Test
    void aProgrammeThatLacksABlockIsRefusedByItsLabel() {
        assertThat(refusal(xlsx(PROGRAMME.replace("PARA BAJAR", ""))))
                .singleElement()
                .asString()
                .contains("hoja LDM_RRO", "PARA BAJAR");
    }
}
