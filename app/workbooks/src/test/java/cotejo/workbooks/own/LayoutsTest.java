package cotejo.workbooks.own;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.workbooks.Import;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.cells.Answers;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final List<String> DEMAND = List.of("2025-03-01 D1 1=1.5 2=2.5", "2025-03-01 D2 1=3 2=4");

    private static List<String> demand(String sheet) throws Refusal {
        return rows(snapshot(xlsx("# Demanda\n" + sheet)), Demand.SHEET);
    }

    private static String day(IntFunction<String> label) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> label.apply(hour) + "|" + hour)
                .collect(joining("\n"));
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fecha|hora|participante|mwh\n2025-03-01|1|D1|1.5\n2025-03-01|2|D1|2.5\n2025-03-01|1|D2|3\n2025-03-01|2|D2|4",
                "fecha|participante|1|2|Total\n2025-03-01|D1|1.5|2.5|4\n2025-03-01|D2|3|4|7\n|Total|4.5|6.5|11",
                "fecha|participante|H1|H2\n2025-03-01|D1|1.5|2.5\n\nfecha|participante|H1|H2\n2025-03-01|D2|3|4\nFuente: medidores comerciales",
                "Demanda de marzo\nDatos ficticios\n\nfecha|hora|D1|D2|TOTAL\n2025-03-01|1|1.5|3|4.5\n2025-03-01|2|2.5|4|6.5\nTotal general||4|7|11",
                "participante|hora|2025-03-01\nD1|1|1.5\nD1|2|2.5\nD2|1|3\nD2|2|4",
                "fecha|hora|participante|Energía (kWh)\n2025-03-01|1|D1|1500\n2025-03-01|2|D1|2500\n2025-03-01|1|D2|3000\n2025-03-01|2|D2|4000",
                "Demanda horaria en kWh\nfecha|participante|1|2\n2025-03-01|D1|1500|2500\n2025-03-01|D2|3000|4000",
                "fecha|hora|D1 (kWh)|D2 (MWh)\n2025-03-01|1|1500|3\n2025-03-01|2|2500|4",
                "fecha|hora|D1|D2\n||kWh|kWh\n2025-03-01|1|1500|3000\n2025-03-01|2|2500|4000",
                "fecha|participante|Energía (kWh)\n||1|2\n2025-03-01|D1|1500|2500\n2025-03-01|D2|3000|4000",
                "fecha|D1||D2\n|1|2|1|2\n2025-03-01|1.5|2.5|3|4",
                "fecha|participante|0|1\n2025-03-01|D1|1.5|2.5\n2025-03-01|D2|3|4",
                "fecha|participante|00:00-01:00|01:01 a 02:00\n2025-03-01|D1|1.5|2.5\n2025-03-01|D2|3|4"
            })
    void everyLayoutGivesTheSameDemand(String sheet) throws Refusal {
        assertThat(demand(sheet)).isEqualTo(DEMAND);
    }

    static Stream<String> wholeDays() {
        LocalDateTime midnight = LocalDate.of(2025, 3, 1).atStartOfDay();
        return Stream.of(
                "fecha|hora|poe\n" + day(hour -> "2025-03-01|" + (hour - 1)),
                "fecha|hora|poe\n" + day(hour -> "2025-03-01|" + clock(60 * hour)),
                "fecha|hora|poe\n" + day(hour -> "2025-03-01|" + clock(60 * hour - 60)),
                "fecha|hora|poe\n"
                        + day(hour -> "2025-03-01|"
                                + LocalTime.of(hour - 1, 0).format(DateTimeFormatter.ofPattern("h:mm a", Locale.US))),
                "fecha|poe\n" + day(hour -> midnight.plusHours(hour).toString()),
                "Fecha y hora|POE (US$/MWh)\n"
                        + day(hour -> midnight.plusHours(hour - 1L).toString()),
                "fecha|poe\n" + day(hour -> "01/03/2025 " + clock(60 * hour)));
    }

    @ParameterizedTest
    @MethodSource("wholeDays")
    void theWholeColumnDecidesWhatItsHoursMean(String sheet) throws Refusal {
        assertThat(rows(snapshot(xlsx("# POE\n" + sheet)), SpotPrices.SHEET))
                .containsExactly("2025-03-01 "
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> hour + "=" + hour)
                                .collect(joining(" ")));
    }

    @Test
    void clockTimesThatCouldBeEitherEndAreAsked() throws Refusal {
        InputFile file = xlsx("# POE\nfecha|hora|poe\n2025-03-01|08:00|5\n2025-03-01|09:00|6");

        assertThat(refusal(file)).singleElement().asString().contains("celda B2", "--clock");
        Import answered = Workbooks.read(file, Reading.PLAIN.answering(new Answers(null, Answers.ClockMark.START)));
        assertThat(rows(Snapshot.EMPTY.with(answered.change()), SpotPrices.SHEET))
                .containsExactly("2025-03-01 9=5 10=6");
    }

    @Test
    void midnightAtTheEndOfItsOwnDateIsAsked() {
        assertThat(refusal(xlsx("# POE\nfecha|hora|poe\n" + day(hour -> "2025-03-01|" + clock(60 * hour % 1440)))))
                .singleElement()
                .asString()
                .contains("--clock");
    }

    @Test
    void hoursZeroAndTwentyFourTogetherAreRefused() {
        assertThat(refusal(xlsx("# POE\nfecha|hora|poe\n2025-03-01|0|5\n2025-03-01|24|6")))
                .singleElement()
                .asString()
                .contains("celda B2");
    }

    @ParameterizedTest
    @CsvSource({"kWh, 10", "kW, 2.5"})
    void quarterHoursOfEnergyAddUpAndOfPowerAverage(String unit, String hourly) throws Refusal {
        String readings = IntStream.rangeClosed(1, 96)
                .mapToObj(quarter -> "2025-03-01|" + clock(15 * quarter) + "|D1|"
                        + (quarter == 6 ? "" : 1000 * (1 + (quarter - 1) % 4)))
                .collect(joining("\n"));
        InputFile file = xlsx("# Demanda\nfecha|hora|participante|" + unit + "\n" + readings);

        Row row = snapshot(file).rows(Demand.SHEET).get(0);

        assertThat(ValueType.plain(row.figure(Demand.ENERGY, 0).value())).isEqualTo(hourly);
        assertThat(((Origin.InCell) row.figure(Demand.ENERGY, 0).source().orElseThrow()).address())
                .isEqualTo("D2:D5");
        assertThat(row.figure(Demand.ENERGY, 1).isKnown())
                .as("an hour that lacks a reading")
                .isFalse();
        assertThat(notices(file)).anyMatch(notice -> notice.contains("le faltan lecturas"));
    }

    @Test
    void aBlankHourIsAGapAndABlankDayIsNoRow() throws Refusal {
        assertThat(demand("fecha|hora|D1|D2\n2025-03-01|1||\n2025-03-01|2|0|")).containsExactly("2025-03-01 D1 2=0");
    }

    @Test
    void mergedDatesHoldForTheirRowsAndHiddenRowsAreReadAndReported() throws Refusal {
        InputFile file = xlsx("# Demanda\nfecha|participante|1|2\n2025-03-01|D1|1.5|2.5\n|D2|3|4", book -> {
            book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            book.getSheetAt(0).getRow(2).setZeroHeight(true);
        });

        assertThat(rows(snapshot(file), Demand.SHEET)).isEqualTo(DEMAND);
        assertThat(notices(file)).singleElement().asString().contains("ocultas 3");
    }

    @Test
    void anEmptyDateIsNotFilledFromAbove() {
        assertThat(refusal(xlsx("# Demanda\nfecha|participante|1\n2025-03-01|D1|1\n|D2|3")))
                .singleElement()
                .asString()
                .contains("celda A3");
    }

    @Test
    void twoRowHeadingsNameUnitsAcrossAndTheirValuesBelow() throws Refusal {
        InputFile file = xlsx(
                "# AsignacionRRO\nfecha|hora|A||B\n||Subir (MW)|Bajar (MW)|Subir (MW)|Bajar (MW)\n2025-03-01|1|1|2||\n2025-03-01|2|3|4|5|6");

        assertThat(rows(snapshot(file), RroAssignments.SHEET))
                .containsExactly("2025-03-01 1 A 1 2", "2025-03-01 2 A 3 4", "2025-03-01 2 B 5 6");
    }

    @Test
    void aHeadingSplitOverTwoRowsKeepsItsUnit() throws Refusal {
        assertThat(rows(snapshot(xlsx("# RequerimientoRRa\ndesde|Potencia\n|(MW)\n2025-03-01|32.9")), RraNeeds.SHEET))
                .containsExactly("2025-03-01 32900");
    }

    @Test
    void aParticipantCalledTotalIsNotATotal() throws Refusal {
        Snapshot read = snapshot(
                xlsx(
                        "# Demanda\nfecha|participante|1\n2025-03-01|TOTAL|5\n# Participantes\ncodigo|nombre|tipo\nTOTAL|Total, S. A.|gran_usuario"));

        assertThat(rows(read, Demand.SHEET)).containsExactly("2025-03-01 TOTAL 1=5");
    }

    private static String numbered(int periods) {
        return "# Demanda\nfecha|participante|"
                + IntStream.rangeClosed(1, periods).mapToObj(Integer::toString).collect(joining("|")) + "\n2025-03-01|A"
                + "|0.5".repeat(periods);
    }

    @ParameterizedTest
    @CsvSource({"24, 0.5", "48, 1", "96, 2"})
    void periodsNumberedAcrossAreHoursOrTheirParts(int periods, double eachHour) throws Refusal {
        Profile day =
                snapshot(xlsx(numbered(periods))).rows(Demand.SHEET).get(0).get(Demand.ENERGY);
        assertThat(IntStream.range(0, 24).mapToObj(day::value)).containsOnly(eachHour);
    }

    @Test
    void theDaysOfAMonthNumberedAcrossAreNotTakenForHours() {
        assertThat(refusal(xlsx(numbered(31)))).anyMatch(line -> line.contains("falta la columna «hora»"));
    }

    @Test
    void aColumnOfTotalsIsSaidToBeLeftOut() throws Refusal {
        assertThat(notices(xlsx("# Demanda\nfecha|hora|A|Suma total\n2025-03-01|1|2|2")))
                .singleElement()
                .asString()
                .contains("celda D1", "«Suma total»");
    }

    @Test
    void aPivotTablesSubtotalIsNotAConsumer() throws Refusal {
        Snapshot read =
                snapshot(xlsx("# Demanda\nfecha|hora|participante|mwh\n2025-03-01|1|A|2\n2025-03-01|1|A Total|2"));
        assertThat(read.rows(Demand.SHEET)).hasSize(1);
    }

    @Test
    void aColumnWhoseHeadingIsBlankIsSaidToBeLeftOut() throws Refusal {
        assertThat(notices(xlsx("# Demanda\nfecha|participante||2|3\n2025-03-01|A|5|6|7")))
                .singleElement()
                .asString()
                .contains("celda C2", "no tiene encabezado");
    }
}
