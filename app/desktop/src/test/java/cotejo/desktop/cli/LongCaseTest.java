package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.ManyDays;
import cotejo.desktop.Reissued;
import cotejo.desktop.cases.Cases;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Outline;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.review.Trend;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.rules.trend.MarketMonth;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From 20 January to 2 April 2025. */
class LongCaseTest {
    private static final int DAYS = 73;
    private static final Span APRIL = new Span.OneMonth(YearMonth.of(2025, 4));

    @TempDir
    static Path folder;

    private static Path whole;
    private static List<Change> changes;

    @BeforeAll
    static void importThem() throws Refusal {
        whole = folder.resolve("largo.cotejo");
        changes = ManyDays.write(whole, DAYS);
    }

    /** The first day is kept, since it is the one that introduces every unit. */
    @Test
    void theLastMonthIsReviewedAndADayAddedWithoutReadingTheOldDays() throws IOException, SQLException {
        Path database = Files.copy(whole, folder.resolve("hueco.mv.db"));
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + folder.resolve("hueco"));
                Statement statement = connection.createStatement()) {
            statement.execute("DELETE FROM block WHERE id / 4294967296 BETWEEN 2 AND 20");
        }
        Path hollow = Files.move(database, folder.resolve("hueco.cotejo"));

        assertThat(Call.of("review", hollow).lines())
                .isNotEmpty()
                .isEqualTo(Call.of("review", whole).lines());
        assertThat(Call.of("import", hollow, Reissued.nextDay(folder)).status()).isZero();
        Call old = Call.of("show", hollow, "energia_merito", "--day", "2025-01-25");
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.out()).isEmpty();
        assertThat(old.err()).contains("hueco.cotejo", "dañado");
    }

    @Test
    void everyTableIsThatOfAReplayInMemory() throws Refusal {
        try (CaseFile file = Cases.open(whole, folder.resolve("home"))) {
            assertThat(Printed.tables(new Review(file.snapshot(), APRIL)))
                    .isEqualTo(Printed.tables(new Review(Snapshot.EMPTY.with(changes), APRIL)));
        }
    }

    @Test
    void aRememberedMonthHasTheFiguresAndExplanationsOfThatMonthsOwnReview() throws Refusal, IOException {
        Path home = folder.resolve("trend");
        Path path = Files.copy(whole, folder.resolve("tendencia.cotejo"));
        try (CaseFile file = Cases.open(path, home)) {
            assertThat(februaryIn(APRIL, file)).isEqualTo(februaryIn(new Span.OneMonth(YearMonth.of(2025, 2)), file));
            Map<Path, String> kept = contents(home);
            assertThat(kept).hasSize(3);

            raiseOffers(file, LocalDate.of(2025, 2, 10));
            List<String> raised = februaryIn(APRIL, file);
            assertThat(raised).isEqualTo(februaryIn(new Span.OneMonth(YearMonth.of(2025, 2)), file));
            assertThat(contents(home).entrySet())
                    .filteredOn(each -> !kept.entrySet().contains(each))
                    .hasSize(1);

            for (Path each : kept.keySet()) {
                Files.writeString(each, Files.readString(each).replace('1', '2'));
            }
            assertThat(februaryIn(APRIL, file)).isEqualTo(raised);
        }
    }

    private static void raiseOffers(CaseFile file, LocalDate day) throws Refusal {
        file.edit(
                Change.putting(file.snapshot().rows(RroOffers.SHEET, Scope.starting(day, day)).stream()
                        .map(row -> row.toBuilder()
                                .set(RroOffers.PRICE, 1.0, new Origin.Edited(day.atStartOfDay()))
                                .build())
                        .toList()),
                day.atStartOfDay());
    }

    private static List<String> februaryIn(Span span, CaseFile file) {
        MarketMonth february = Trend.of(new Review(file.snapshot(), span), Progress.SILENT)
                .months()
                .get(1);
        List<String> lines = new ArrayList<>();
        Stream.concat(
                        Stream.of(
                                february.meanSpotPrice(),
                                february.rroPay(),
                                february.rroPrice(),
                                february.overcost(),
                                february.concentration(),
                                february.shares().get(0).gained()),
                        february.overcosts().stream()
                                .map(each -> each.overcost().figure()))
                .forEach(figure -> {
                    lines.add(figure.term() + " " + figure.value() + " " + figure.footing());
                    Outline.write(figure, Texts.in(Language.ES), false, lines::add);
                });
        return lines;
    }

    private static Map<Path, String> contents(Path home) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(home.resolve("cache"))) {
            for (Path file : files.toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }
}
