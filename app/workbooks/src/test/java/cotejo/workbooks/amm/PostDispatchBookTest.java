package cotejo.workbooks.amm;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Table;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Programmes;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** A made-up report of 27 periods: hour 19 is in quarters, of which the river gives 60 MW in the second and 20 MW otherwise. */
class PostDispatchBookTest {
    private static final LocalDate DAY = LocalDate.of(2023, 2, 7);
    private static final List<Interval> PERIODS = Interval.HOURS.stream()
            .flatMap(hour -> hour.start() == 1080
                    ? IntStream.range(0, 4).mapToObj(part -> new Interval(1080 + 15 * part, 1095 + 15 * part))
                    : Stream.of(hour))
            .toList();
    private static final String OPEN = "AAA-H2|Disparo de Unidad|2023-02-07T06:00||Avisó Persona Ficticia\n";
    private static final String CLOSED = OPEN.replace("||", "|2023-02-08T09:30|");

    private static String report(int day, Function<Interval, String> time, String outages) {
        return "# Carga Horaria\nOperador ficticio\n\nHora|AAA-H|CCC-C1|Total Generado|MEX-I|SER-I|Demanda SNI\nMWh|490|240|730|-120|24|826\n"
                + PERIODS.stream()
                        .map(period -> time.apply(period)
                                + (period.start() == 1095 ? "|60|10|70|-5|1|74\n" : "|20|10|30|-5|1|34\n"))
                        .collect(joining())
                + "# POE\nPrecios del " + day + " de febrero del 2023\n|De|A|Planta marginal||POE (US$/MWh)\n"
                + Interval.HOURS.stream()
                        .map(hour -> "|" + clock(hour.start() + 1) + "|" + clock(hour.end()) + "|RÍO UNO||50\n")
                        .collect(joining())
                + "# Indisponibilidades\nIndisponibilidades\n\nUnidad|Motivo|Salida|Entrada|Observaciones\n" + outages;
    }

    private static String report(int day, String outages) {
        return report(day, period -> clock(period.end()), outages);
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    private static InputFile file(String text) {
        return file("informe" + text.hashCode() + ".xlsx", text);
    }

    private static InputFile file(String name, String text) {
        return new InputFile(name, Workbooks.xlsx(text).content());
    }

    private static Import onto(Snapshot base, InputFile file) throws Refusal {
        return Importer.read(Bundle.of(file), base, Reading.PLAIN, Progress.SILENT);
    }

    private static Snapshot inTurn(InputFile first, InputFile second) throws Refusal {
        Snapshot base = snapshot(first);
        return base.with(onto(base, second).change());
    }

    @Test
    void readsMeasuredHoursAndSaysThatItIsUntried() throws Refusal {
        InputFile file = file("PD20230207.zip/informe.xlsx", report(7, OPEN));
        Snapshot read = snapshot(file);
        assertThat(rows(read, Generation.SHEET))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("2023-02-07 AAA-H 1=20")
                .contains("18=20 19=30 20=20");
        assertThat(rows(read, SpotPrices.SHEET)).singleElement().asString().endsWith("24=50");
        assertThat(rows(read, Outages.SHEET)).containsExactly("AAA-H2 2023-02-07T06:00 forzada");
        assertThat(Workbooks.read(file).change().put()).noneMatch(Row::isProgrammed);
        assertThat(notices(file)).singleElement().asString().contains("no se ha probado con un archivo real");
    }

    @Test
    void everySpellingOfThePeriodsGivesTheSameHours() throws Refusal {
        List<String> expected = rows(snapshot(file(report(7, ""))), Generation.SHEET);
        for (Function<Interval, String> time : List.<Function<Interval, String>>of(
                period -> clock(period.start()),
                period -> clock(period.start() + 1),
                period -> clock(period.end() - 1),
                period -> clock(period.end() % 1440),
                period -> "" + period.end() / 1440.0,
                period -> "" + period.start() / 1440.0,
                period -> "" + period.end() / 60.0,
                period -> "" + period.start() / 60.0,
                period -> clock(period.end()).replace(':', '.'),
                period -> clock(period.end()).replace(":", ""),
                period -> "" + (period.start() / 60 + 1),
                period -> "" + period.start() / 60,
                period -> clock(period.start()) + " - " + clock(period.end()),
                period -> DAY.atStartOfDay().plusMinutes(period.end()).toString())) {
            assertThat(rows(snapshot(file(report(7, time, ""))), Generation.SHEET))
                    .as(time.apply(PERIODS.get(19)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void whatItsTotalsDoNotConfirmIsRefusedByCause() {
        String good = report(7, OPEN);
        Map.of(
                        good.replace("MWh|490", "MWh|491"), "celda B4: AAA-H dice 491.000 MWh",
                        good.replace("MWh|490|240", "MWh|490|241").replace("01:00|20|10", "01:00|20|11"),
                                "celda D5: las plantas suman 31.000 MW",
                        good.replace("MWh|490", "MWh|"), "celda B4: falta la energía",
                        good.replace("02:00|20", "02:00|n/d"), "celda B6",
                        report(7, period -> "" + (PERIODS.indexOf(period) + 1), ""), "cuánto dura cada período",
                        good.replace("Total Generado", "Suma"), "«Total Generado»",
                        good.replace("7 de febrero", "mes"), "fecha del posdespacho",
                        good.replace("Disparo de Unidad", "Otra cosa"), "«Otra cosa» no es un motivo",
                        good.replace("06:00||", "06:00|"), "hoja Indisponibilidades, celda D4",
                        good.replace("Unidad|2023", "Unidad|30 MW|2023"), "en columnas seguidas")
                .forEach((text, cause) -> assertThat(refusal(file(text)))
                        .noneMatch(line -> line.contains("Ficticia"))
                        .first()
                        .asString()
                        .contains(cause));
        assertThat(refusal(file("PD20230208.xlsx", good))).first().asString().contains("07/02/2023", "08/02/2023");
    }

    @Test
    void anyCellChangedEndsInRowsOrARefusal() {
        Random random = new Random(1);
        List<String> strays = List.of(
                "", "0", "-1", "1", "24:00", "#REF!", "2023-02-07", "Total Generado", "Forzada", "AAA-H", "x y");
        for (int round = 0; round < 60; round++) {
            List<String> lines = new ArrayList<>(report(7, CLOSED).lines().toList());
            int line = random.nextBoolean()
                    ? random.nextInt(lines.size())
                    : List.of(3, 4, 5, lines.size() - 1).get(random.nextInt(4));
            String[] cells = lines.get(line).split("\\|", -1);
            if (!cells[0].startsWith("# ")) {
                cells[random.nextInt(cells.length)] = strays.get(random.nextInt(strays.size()));
                lines.set(line, String.join("|", cells));
                try {
                    notices(file(String.join("\n", lines)));
                } catch (Refusal refusal) {
                    assertThat(Workbooks.SPANISH.word(refusal.problems().get(0)))
                            .contains(".xlsx");
                }
            }
        }
    }

    @Test
    void aBlankIsNotZeroAndAnImportIsNotAPlant() throws Refusal {
        InputFile file = file(report(7, "")
                .replace("|SER-I|", "|NOR-I|")
                .replace("MWh|490|240|730", "MWh|470|240|710")
                .replace("01:00|20|10|30", "01:00||10|10"));
        assertThat(rows(snapshot(file), Generation.SHEET))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("2023-02-07 AAA-H 2=20");
        assertThat(notices(file))
                .anyMatch(notice -> notice.endsWith("B5"))
                .anyMatch(notice -> notice.endsWith("NOR-I"));
    }

    @Test
    void eachReasonHasItsTypeAndTimesMayHaveTheirOwnColumns() throws Refusal {
        String list = Stream.of(
                        "A|Mantenimiento Mayor",
                        "B|Excede tiempo",
                        "C|Forzada",
                        "D|Degradación",
                        "E|Falla al ser Convocado",
                        "F|Causa Externa",
                        "G|No atribuible",
                        "H|Mantenimiento no programado")
                .map(entry -> entry + "|01/02/2023|07:30|2023-02-02|0.5|Mantenimiento pedido\n")
                .collect(joining());
        Snapshot read = snapshot(file(report(7, list)));
        assertThat(rows(read, Outages.SHEET).get(0)).isEqualTo("A 2023-02-01T07:30 mantenimiento 2023-02-02T12:00");
        assertThat(read.rows(Outages.SHEET))
                .extracting(row -> row.get(Outages.TYPE).code())
                .containsExactly(
                        "mantenimiento",
                        "forzada",
                        "forzada",
                        "degradacion",
                        "forzada",
                        "externa",
                        "externa",
                        "forzada");
    }

    @Test
    void theLatestReportSaysWhenAnOutageEnded() throws Refusal {
        InputFile first = file(report(7, OPEN));
        InputFile second = file(report(8, CLOSED));
        for (Snapshot read : List.of(snapshot(first, second), inTurn(first, second), inTurn(second, first))) {
            assertThat(rows(read, Outages.SHEET)).containsExactly("AAA-H2 2023-02-07T06:00 forzada 2023-02-08T09:30");
        }
        InputFile without = file(report(9, ""));
        assertThat(rows(inTurn(first, without), Outages.SHEET))
                .containsExactly("AAA-H2 2023-02-07T06:00 forzada 2023-02-08T00:00");
        assertThat(notices(first, without)).anyMatch(notice -> notice.contains("seguían abiertas"));
    }

    @Test
    void aReissueReplacesItsDayWhole() throws Refusal {
        InputFile first = file(report(7, OPEN));
        InputFile again = file(report(7, "").replace("CCC-C1", "CCC-C2"));
        Snapshot read = inTurn(first, again);
        assertThat(rows(read, Generation.SHEET)).hasSize(2).noneMatch(row -> row.contains("CCC-C1"));
        assertThat(rows(read, Outages.SHEET)).isEmpty();
        assertThat(refusal(first, again)).singleElement().asString().contains("otro posdespacho");
    }

    @Test
    void besideItsProgrammeItGivesTheRealPriceOvercostAndDeviations() throws Refusal {
        Review review =
                new Review(snapshot(Workbooks.xlsx(Programmes.DAY), file(report(7, OPEN))), new Span.OneDay(DAY));
        assertThat(review.realPrices()).hasSize(24);
        assertThat(review.forced())
                .filteredOn(hour -> hour.declared() != null)
                .isNotEmpty()
                .allSatisfy(hour -> assertThat(hour.overcost().value()).isEqualTo(10 * (90 - 50)));
        assertThat(cells(review, "operacion_desvios", "unidad")).contains("AAA-H", "CCC-C1");
        assertThat(cells(review, "posdespacho", "generacion_mwh")).containsExactly("730");
        assertThat(cells(review, "posdespacho_salidas", "unidad")).containsExactly("AAA-H2");
        assertThat(cells(review, "disponibilidad", "coefdisp_vigente")).containsOnly("");
    }

    @Test
    void daysWithNoReportAreOneNoticeAndAPlantsMeterIsNotSplit() throws Refusal {
        Snapshot read = snapshot(
                Workbooks.xlsx(Programmes.DAY.replace("|90|10|11|12", "|90|70|70|70")),
                file(report(7, "")),
                file(report(9, "")));
        Review review = new Review(read, new Span.OneMonth(YearMonth.from(DAY)));
        assertThat(review.findings())
                .extracting(finding -> finding.kind().code())
                .containsOnlyOnce("posdespacho_parte_del_mes")
                .doesNotContain("generacion_con_huecos", "generacion_parte_del_mes");
        assertThat(review.forced())
                .filteredOn(hour -> hour.declared() == null)
                .singleElement()
                .satisfies(hour -> {
                    assertThat(hour.unit().code().text()).isEqualTo("AAA-H");
                    assertThat(hour.energy().value()).isEqualTo(30);
                });
    }

    @Test
    void aDeratingIsNotComputableAndAnExternalCauseCostsNothing() throws Refusal {
        InputFile units = new InputFile(
                "unidades.csv",
                "codigo,tecnologia,potencia_maxima_mw\nAAA-H,hidro,100\nBBB-H,hidro,50".getBytes(UTF_8));
        InputFile report = file(
                report(
                        7,
                        "AAA-H|Degradación|2021-06-01T06:00|2021-06-05T06:00\nBBB-H|Causa Externa|2021-06-01T06:00|2021-06-05T06:00\n"));
        assertThat(cells(new Review(snapshot(units, report), new Span.OneDay(DAY)), "disponibilidad", "coefdisp"))
                .containsExactly("", "1");
        assertThat(notices(units, report))
                .anyMatch(notice -> notice.contains("no están en Unidades") && notice.endsWith("CCC-C1"));
    }

    @Test
    void theUsersOwnSheetsAreReadAsSuchAndPrevail() throws Refusal {
        InputFile own = file(
                StringUtils.substringBefore(report(7, ""), "# POE")
                        + "# POE\nFecha|Hora|POE (US$/MWh)\n2023-02-07|1|70\n2023-02-07|2|71\n"
                        + "# Indisponibilidades\nunidad|tipo|inicio|fin\nAAA-H2|mantenimiento|2023-02-07T06:00|2023-02-07T08:00");
        assertThat(snapshot(own).has(Generation.SHEET)).isFalse();
        InputFile report = file(report(7, OPEN));
        assertThat(rows(inTurn(own, report), SpotPrices.SHEET)).containsExactly("2023-02-07 1=70 2=71");
        assertThat(rows(inTurn(report, own), Outages.SHEET))
                .containsExactly("AAA-H2 2023-02-07T06:00 mantenimiento 2023-02-07T08:00");
        assertThat(notices(own, report)).anyMatch(notice -> notice.contains("prevalecen: POE"));
    }

    private static List<String> cells(Review review, String table, String column) {
        return cells(Tables.named(table).orElseThrow().of(review), column);
    }

    private static <R> List<String> cells(Table<R> table, String column) {
        return table.rows().stream()
                .map(row -> table.declaration().field(column).orElseThrow().plain(row, Workbooks.SPANISH))
                .toList();
    }
}
