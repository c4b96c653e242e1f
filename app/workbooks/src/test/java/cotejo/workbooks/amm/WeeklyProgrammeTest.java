package cotejo.workbooks.amm;

import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.rro.MonthlyMean;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Severity;
import cotejo.workbooks.Programmes;
import cotejo.workbooks.Workbooks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;

class WeeklyProgrammeTest {
    private static final String WEEK = Programmes.WEEK;
    private static final Span FEBRUARY = new Span.OneMonth(YearMonth.of(2023, 2));

    @Test
    void readsEachOfItsSheets() throws Refusal {
        Snapshot read = snapshot(xlsx(WEEK));

        assertThat(rows(read, ProgrammeSystem.SHEET)).hasSize(3).contains("2023-02-06 demanda 1=110 2=210 3=160");
        assertThat(rows(read, RroOffers.SHEET))
                .containsExactly("AAA-H1 2023-02-05 2023-02-05 50", "AAA-H1 2023-02-07 2023-02-07 55");
        assertThat(rows(read, RraNeeds.SHEET)).containsExactly("2023-02-05 40500");
        assertThat(rows(read, ProgrammeRraList.SHEET))
                .hasSize(7)
                .contains("2023-02-06 MMM-B1 8 3 no", "2023-02-07 TTT-G2 10 0.9 si");
        assertThat(rows(read, AvailablePower.SHEET)).contains("AAA-H 2023-02-06 45 2023-02-07");
        assertThat(rows(read, VariableCosts.SHEET)).containsExactly("AAA-H 2023-02-05 12 2023-02-07");
        assertThat(rows(read, PartLoads.SHEET))
                .containsExactly("CCC-C 2023-02-05 96 2023-02-07", "CCC-C 2023-02-05 19.99 104 2023-02-07");
        assertThat(rows(read, Outages.SHEET)).containsExactly("AAA-H2 2023-02-06T00:01 mantenimiento 2023-02-07T23:59");
        assertThat(Workbooks.notices(xlsx(WEEK))).isEmpty();
    }

    @Test
    void aPublishedListBelowTheNeedIsAFinding() throws Refusal {
        assertThat(new Review(snapshot(xlsx(WEEK)), FEBRUARY).findings())
                .filteredOn(finding -> finding.kind().code().equals("rra_faltante"))
                .extracting(Finding::day)
                .containsExactly(LocalDate.of(2023, 2, 6));
    }

    @Test
    void itsCostsAreNotReferredUntilLossFactorsAreGiven() throws Refusal {
        InputFile units = new InputFile(
                "unidades.csv", "codigo,tecnologia,potencia_maxima_mw,fpne\nAAA-H,hidro,100,0.8".getBytes(UTF_8));

        assertThat(new Review(snapshot(xlsx(WEEK)), FEBRUARY).merit())
                .hasSize(9)
                .noneMatch(entry -> entry.cost().isKnown());
        assertThat(new Review(snapshot(xlsx(WEEK), units), FEBRUARY).merit())
                .allMatch(entry -> entry.cost().value() == 15);
    }

    @Test
    void lackingLossFactorsIsOneNotice() throws Refusal {
        assertThat(new Review(snapshot(xlsx(WEEK)), FEBRUARY).findings())
                .filteredOn(finding -> finding.kind().code().startsWith("merito"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.kind().severity()).isEqualTo(Severity.NOTICE);
                    assertThat(finding.times()).isOne();
                });
    }

    @Test
    void aPlantIsNotListedBesideItsOwnUnits() throws Refusal {
        InputFile week = new InputFile(
                "semana.xlsx",
                xlsx(WEEK.replace(
                                        "# CVG",
                                        "|CCC-C1|CARBÓN 1|20|2023-02-05|2023-02-07\n|CCC-C2|CARBÓN 2|30|2023-02-05|2023-02-07\n# CVG")
                                .replace("# Cargas", "|CCC-C|CARBÓN|80|2023-02-05|2023-02-07\n# Cargas"))
                        .content());
        InputFile own =
                new InputFile("unidades.csv", "codigo,tecnologia,potencia_maxima_mw\nCCC-C,motor,50".getBytes(UTF_8));
        assertThat(rows(snapshot(week), Units.SHEET)).noneMatch(row -> row.startsWith("CCC-C "));
        assertThat(listed(snapshot(week))).containsOnly("AAA-H", "CCC-C1", "CCC-C2");
        assertThat(listed(snapshot(week, own))).containsOnly("AAA-H", "CCC-C");
        assertThat(listed(snapshot(week, xlsx(Programmes.DAY)))).containsOnly("AAA-H", "CCC-C", "IMP_501");
    }

    private static List<String> listed(Snapshot snapshot) {
        return new Review(snapshot, new Span.OneDay(LocalDate.of(2023, 2, 7)))
                .merit().stream().map(entry -> entry.unit().code().text()).toList();
    }

    @Test
    void theYearlyPricesCountHoursFromZeroAndGiveMonthlyMeans() throws Refusal {
        String hours = FEBRUARY.days().stream()
                .flatMap(day -> IntStream.range(0, 24).mapToObj(hour -> day + "|" + hour + "|" + hour))
                .collect(joining("\n"));
        byte[] file = Workbooks.fill(
                new HSSFWorkbook(),
                "# POE (Anual)\nOperador ficticio\nPrecios de Oportunidad de la Energía\n\nDía|hora|USD/MWH\n"
                        + hours.replaceAll("2023-02-(\\d\\d)", "$1/02/2023") + "\n# Macro1\nMacro2",
                book -> {});

        Snapshot read = snapshot(new InputFile("PSA.xls", file));

        assertThat(rows(read, SpotPrices.SHEET).get(0)).startsWith("2023-02-01 1=0 2=1");
        assertThat(MonthlyMean.around(read, FEBRUARY))
                .extracting(mean -> mean.price().value())
                .containsExactly(11.5);
    }
}
