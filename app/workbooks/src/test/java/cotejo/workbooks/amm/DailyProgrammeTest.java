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
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.inputs.ProgrammeInflows;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Sheets;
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
import cotejo.workbooks.Programmes;
import cotejo.workbooks.Workbooks;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DailyProgrammeTest {
    private static final LocalDate DAY = LocalDate.of(2023, 2, 7);
    private static final String PROGRAMME = Programmes.DAY;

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
                        "AAA-H3 hidro AAA-H",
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
    void onlyGeneratingUnitsOutagesCountAndNoNameIsKept() throws Refusal {
        Snapshot read = snapshot(xlsx(PROGRAMME));

        assertThat(rows(read, Outages.SHEET))
                .containsExactly(
                        "AAA-H3 2023-02-01T07:00 mantenimiento 2023-02-09T17:00",
                        "CCC-C1 2023-02-07T00:00 degradacion 2023-02-07T10:00 30",
                        "CCC-C2 2023-02-07T00:00 forzada 2023-02-08T00:00");
        assertThat(read.rows(ProgrammeMaintenance.SHEET)).hasSize(5);
        assertThat(Sheets.ALL.stream().flatMap(sheet -> rows(read, sheet).stream()))
                .noneMatch(row -> row.contains("Ficticia") || row.contains("5555"));
    }

    @Test
    void anOutageThatEachDayListsAgainCountsOnceAsLastListed() throws Refusal {
        String next = PROGRAMME
                .replace("||2023-02-07", "||2023-02-08")
                .replace("2023-02-09|jue|17:00", "2023-02-10|vie|07:00")
                .replace("CCC-C2|IF", "CCC-C2|C");
        // With units of the user's own, the listed outages enter the norm's two years.
        InputFile own = new InputFile(
                "Unidades.csv", "codigo,tecnologia,potencia_maxima_mw\nZ,motor,1\n".getBytes(StandardCharsets.UTF_8));
        Review later = new Review(
                snapshot(
                        own,
                        xlsx(PROGRAMME),
                        new InputFile("otro.xlsx", xlsx(next).content())),
                new Span.SeasonalYear(2024));

        assertThat(later.firm().availabilities())
                .filteredOn(unit -> !unit.stretches().isEmpty())
                .extracting(
                        unit -> unit.unit().code().text(),
                        unit -> unit.maintenance().value())
                .containsExactly(tuple("AAA-H3", 216.0), tuple("CCC-C1", 0.0));
        assertThat(later.findings()).noneMatch(finding -> finding.kind().code().equals("indisponibilidad_traslapada"));
    }

    @Test
    void readsExchangesByOfferAndInflows() throws Refusal {
        Snapshot read = snapshot(xlsx(PROGRAMME));

        assertThat(rows(read, ProgrammeExchanges.SHEET))
                .singleElement()
                .asString()
                .startsWith("2023-02-07 TRANSACCIONES PROGRAMADAS CON EL MER 1 1_1 CONTRATO i 1=0 2=-1");
        assertThat(rows(read, ProgrammeInflows.SHEET))
                .singleElement()
                .asString()
                .startsWith("2023-02-07 AAA-H 1=5.5")
                .endsWith("24=5.5");
    }

    @Test
    void aDaysProgrammePrevailsOverItsWeeks() throws Refusal {
        InputFile week = new InputFile("semana.xlsx", xlsx(Programmes.WEEK).content());

        assertThat(review(xlsx(PROGRAMME), week).rro().offers())
                .extracting(
                        offer -> offer.day().getDayOfMonth(),
                        offer -> offer.offered().value())
                .containsExactly(tuple(5, 50.0), tuple(7, 60.0));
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
