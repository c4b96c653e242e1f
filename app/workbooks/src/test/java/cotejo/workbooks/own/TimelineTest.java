package cotejo.workbooks.own;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.cells.Answers;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TimelineTest {
    private static final LocalDateTime MIDNIGHT = LocalDate.of(2025, 3, 1).atStartOfDay();
    private static final String DAY = "2025-03-01 "
            + IntStream.rangeClosed(1, 24).mapToObj(hour -> hour + "=" + hour).collect(joining(" "));

    /** Each hour's price is its number. */
    private static String day(String heading, IntFunction<String> when) {
        return heading + "|poe\n"
                + IntStream.rangeClosed(1, 24)
                        .mapToObj(hour -> when.apply(hour) + "|" + hour)
                        .collect(joining("\n"));
    }

    private static InputFile prices(String sheet) {
        return xlsx("# POE\n" + sheet);
    }

    private static List<String> days(Snapshot read) {
        return read.rows(SpotPrices.SHEET).stream()
                .map(row -> row.get(Common.DAY).toString())
                .toList();
    }

    private static Answers order(Answers.DateOrder order) {
        return new Answers(null, null, order, null);
    }

    static Stream<String> spellings() {
        return Stream.of(
                day("fecha", hour -> "'" + MIDNIGHT.plusHours(hour - 1L) + ":00-06:00"),
                day("timestamp", hour -> "'" + MIDNIGHT.plusHours(hour + 5L) + ":00.000Z"),
                day("fecha", hour -> "'" + MIDNIGHT.plusHours(hour + 7L) + " +0100"),
                day("Fecha y hora (UTC)", hour -> MIDNIGHT.plusHours(hour + 6L).toString()),
                day(
                        "Zona horaria: GMT-4\nfecha",
                        hour -> MIDNIGHT.plusHours(hour + 1L).toString()),
                day(
                        "Horas en UTC\nfecha|hora",
                        hour -> MIDNIGHT.plusHours(hour + 5L).toLocalDate() + "|" + ((hour + 5) % 24 + 1)),
                day("Hora local (UTC-6), extraído a las 12:00 UTC\nfecha|hora", hour -> "2025-03-01|" + hour),
                day("fecha", hour -> "'" + MIDNIGHT.plusHours(hour).minusSeconds(hour == 24 ? 1 : 0)),
                day("fecha", hour -> "'" + MIDNIGHT.plusHours(hour).minusMinutes(1)),
                day("fecha", hour -> MIDNIGHT.plusHours(hour).minusSeconds(hour).toString()),
                day("fecha|hora", hour -> "2025-03-01|" + (hour - 1) + ":59:59.9999968"),
                day("fecha|hora", hour -> "2025-03-01|" + hour % 24),
                day("fecha|hora", hour -> MIDNIGHT.plusHours(hour).toLocalDate() + "|" + hour % 24),
                day("fecha|hora", hour -> MIDNIGHT.plusHours(hour - 1L) + "|" + hour),
                day("fecha|hora", hour -> MIDNIGHT.plusHours(hour) + "|" + hour),
                day("fecha|hora", hour -> MIDNIGHT.plusHours(hour % 24) + "|" + hour),
                day("fecha|hora", hour -> MIDNIGHT.plusHours(hour - 1L) + "|" + (hour - 1) + ":00"),
                day("Marzo de 2025\nDía|hora", hour -> "1|" + hour),
                day("Día|fecha|hora", hour -> "sábado|2025-03-01|" + hour),
                day("Precios 03/2025\nhora", Integer::toString).replace("|poe", "|1"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameDay(String sheet) throws Refusal {
        assertThat(rows(snapshot(prices(sheet)), SpotPrices.SHEET)).containsExactly(DAY);
    }

    @Test
    void aConversionFromAnotherClockIsSaidAndMovesEventsToo() throws Refusal {
        InputFile file = xlsx("# FallasRRO\nHoras UTC\nunidad|inicio|fin\nA|2025-03-01T03:00|'2025-03-01T01:00-05:00");

        assertThat(rows(snapshot(file), RroFailures.SHEET)).containsExactly("A 2025-02-28T21:00 2025-03-01T00:00");
        assertThat(notices(file)).hasSize(2).allMatch(notice -> notice.contains("UTC"));
        assertThat(refusal(prices(day("Zona horaria: Madrid\nfecha|hora", hour -> "2025-03-01|" + hour))))
                .singleElement()
                .asString()
                .contains("celda A1");
    }

    @Test
    void anHourThatContradictsItsStampIsRefused() {
        assertThat(refusal(prices(
                        day("fecha|hora", hour -> MIDNIGHT.plusHours(hour - 1L) + "|" + (hour == 5 ? 9 : hour)))))
                .singleElement()
                .asString()
                .contains("celda A6", "«9»");
    }

    /** A reads 1 MWh every quarter, B 6 every half hour and C 8 every hour. */
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 1", "false, 0", "false, 1"})
    void eachMeterHasItsOwnStep(boolean listed, int end) throws Refusal {
        String lines = IntStream.range(end, 96 + end)
                .mapToObj(quarter -> {
                    LocalDateTime time = MIDNIGHT.plusMinutes(15L * quarter);
                    return listed
                            ? time + "|A|1" + (quarter % 2 == 0 ? "\n" + time + "|B|6" : "")
                                    + (quarter % 4 == 0 ? "\n" + time + "|C|8" : "")
                            : time + "|1|" + (quarter % 2 == 0 ? "6" : "") + "|" + (quarter % 4 == 0 ? "8" : "");
                })
                .collect(joining("\n"));

        assertThat(snapshot(xlsx("# Demanda\nfecha|" + (listed ? "participante|mwh" : "A|B|C") + "\n" + lines))
                        .rows(Demand.SHEET))
                .extracting(row -> IntStream.range(0, 24)
                        .mapToDouble(row.get(Demand.ENERGY)::value)
                        .sum())
                .containsExactly(96.0, 288.0, 192.0);
    }

    @Test
    void daysNumberedAcrossNeedOneMonthAndMayRunPastItsEnd() throws Refusal {
        String table = "hora|"
                + IntStream.rangeClosed(1, 31).mapToObj(Integer::toString).collect(joining("|")) + "\n1"
                + "|5".repeat(30);

        assertThat(days(snapshot(prices("ABRIL 2025\n" + table)))).hasSize(30).endsWith("2025-04-30");
        assertThat(refusal(prices("ABRIL 2025\n" + table + "|5")))
                .singleElement()
                .asString()
                .contains("celda AF2");
        assertThat(refusal(prices(table)).get(0)).contains("único mes");
        assertThat(refusal(prices("Emitido el 3 de mayo de 2025\n" + table)).get(0))
                .contains("único mes");
    }

    @Test
    void datesThatDayFirstWouldScatterAreAskedAbout() throws Refusal {
        InputFile file = prices("fecha|1\n3/1/2025|5\n3/2/2025|5\n3/3/2025|5");

        assertThat(refusal(file)).singleElement().asString().contains("celda A2", "--dates");
        assertThat(days(snapshot(file, order(Answers.DateOrder.MDY))))
                .containsExactly("2025-03-01", "2025-03-02", "2025-03-03");
        assertThat(days(snapshot(file, order(Answers.DateOrder.DMY))))
                .containsExactly("2025-01-03", "2025-02-03", "2025-03-03");
        assertThat(days(snapshot(prices("fecha|1\n1/3/2025|5\n2/3/2025|5"))))
                .containsExactly("2025-03-01", "2025-03-02");
        assertThat(refusal(prices("hora|3/1/2025|3/2/2025\n1|5|5")))
                .singleElement()
                .asString()
                .contains("--dates");
    }

    @Test
    void datesThatExcelSwappedAreNamed() throws Refusal {
        String swapped = "fecha|1\n2025-01-03|5\n2025-02-03|5\n2025-03-03|5";

        assertThat(refusal(prices(swapped + "\n13/03/2025|5")))
                .singleElement()
                .asString()
                .contains("celda A2", "celda A5", "intercambiado");
        assertThat(refusal(prices(swapped))).singleElement().asString().contains("--dates");
        assertThat(days(snapshot(prices(swapped), order(Answers.DateOrder.MDY))))
                .containsExactly("2025-03-01", "2025-03-02", "2025-03-03");
        assertThat(days(snapshot(prices("fecha|1\n2025-03-01|5\n2025-03-12|5\n13/03/2025|5"))))
                .hasSize(3);
    }

    @Test
    void aStrayYearIsNoticedAndIsNotTheDefaultPeriod() throws Refusal {
        InputFile file = prices("fecha|1\n2025-03-01|5\n2026-03-02|5\n2025-03-03|5");

        assertThat(notices(file)).singleElement().asString().contains("celda A3", "año");
        assertThat(Days.latestMonth(snapshot(file))).contains(YearMonth.of(2025, 3));
    }

    @ParameterizedTest
    @CsvSource({"01/03/2205, 2205", "01/03/0025, 0025", "2205-03-01, 2205"})
    void aYearOutOfReachIsCalledThat(String date, String year) {
        assertThat(refusal(prices("fecha|1\n" + date + "|5")))
                .singleElement()
                .asString()
                .contains("el año " + year);
    }

    @Test
    void stampsThatSpanADayByEitherClockAreAskedAbout() {
        assertThat(refusal(prices(
                        day("UTC-5\nfecha", hour -> MIDNIGHT.plusHours(hour).toString()))))
                .singleElement()
                .asString()
                .contains("--clock");
    }
}
