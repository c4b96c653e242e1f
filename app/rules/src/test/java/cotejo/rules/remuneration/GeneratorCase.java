package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * March's programmes of a small market, and one company. Its hydro H has units H1 and H2, and its engine M is forced in hour 5.
 * On day d, H1 holds d MW of RRO in hour 1 and 2 MW in hour 2, at 40 until the 15th and at 47 after; H2 holds 0.37 MW in hour 3 at 31.
 */
final class GeneratorCase {
    static final ParticipantCode COMPANY = new ParticipantCode("Luz del Sur");
    static final YearMonth MONTH = YearMonth.from(DAY);
    static final LocalDateTime NOW = DAY.atStartOfDay();
    /** 40 × (120 + 30) + 47 × (376 + 32) + 31 × 0.37 × 31. */
    static final double RRO = 25_531.57;
    /** 31 days of 10 MWh at 90 − 50. */
    static final double FORCED = 12_400;

    private static final Origin.InCell CELL = new Origin.InCell(new Source("test.xlsx", "", "PROGRAMA"), 0, 0);
    final TestCase market = new TestCase();
    private final List<Change> edits = new ArrayList<>();

    GeneratorCase() {
        for (LocalDate day : new Span.OneMonth(MONTH).days()) {
            int number = day.getDayOfMonth();
            String dates = "|" + day + "|" + day + "|";
            market.programmed(
                            Units.SHEET,
                            day,
                            "codigo|desde|central|tecnologia|potencia_maxima_mw|fpne",
                            "H|" + day + "||hidro|180|1",
                            "H1|" + day + "|H|hidro|90|1",
                            "H2|" + day + "|H|hidro|90|1",
                            "M|" + day + "||motor|20|1",
                            "R1|" + day + "||hidro|90|1",
                            "R2|" + day + "||hidro|90|1")
                    .programmed(
                            VariableCosts.SHEET,
                            day,
                            "unidad|desde|hasta|cvg",
                            "M" + dates + 90,
                            "H" + dates + 5,
                            "R1" + dates + 5,
                            "R2" + dates + 5)
                    .programmed(
                            RroOffers.SHEET,
                            day,
                            "unidad|desde|hasta|precio",
                            "H1" + dates + (number <= 15 ? 40 : 47),
                            "H2" + dates + 31,
                            "R1" + dates + 60,
                            "R2" + dates + 61)
                    .programmed(
                            RroAssignments.SHEET,
                            day,
                            "fecha|hora|unidad|subir_mw|bajar_mw",
                            day + "|1|H1|" + number + "|" + number,
                            day + "|2|H1|2|2",
                            day + "|3|H2|0.37|0.37",
                            day + "|1|R1|1|1",
                            day + "|1|R2|1|1")
                    .programmed(ForcedGeneration.SHEET, day, "fecha|hora|unidad|causa", day + "|5|M|amm");
            Map.of("H1", 30, "H2", 10, "M", 10, "R1", 25, "R2", 25)
                    .forEach((unit, power) ->
                            add(flat(ProgrammeGeneration.SHEET, day, power).set(Units.UNIT, new UnitCode(unit), CELL)));
            add(flat(SpotPrices.SHEET, day, 50));
            Stream.of(SystemSeries.GENERATION, SystemSeries.DEMAND)
                    .forEach(series ->
                            add(flat(ProgrammeSystem.SHEET, day, 100).set(ProgrammeSystem.SERIES, series, CELL)));
        }
    }

    GeneratorCase named() throws Refusal {
        return edit(company("H", "M").recordIn(review(), NOW));
    }

    static Company company(String... plants) {
        return new Company(
                COMPANY, Stream.of(plants).map(UnitCode::new).collect(Collectors.toCollection(TreeSet::new)));
    }

    GeneratorCase filed(String lines) throws Refusal {
        return edit(new StatementEntry(MONTH, COMPANY).read(lines, review().snapshot(), NOW));
    }

    GeneratorCase filedRro(double amount) throws Refusal {
        return filed("Pago por RRO " + Numerals.fixed(amount, 2));
    }

    GeneratorCase edit(Change change) {
        edits.add(change);
        return this;
    }

    Review review() {
        Snapshot snapshot = market.snapshot();
        for (Change edit : edits) {
            snapshot = snapshot.with(edit);
        }
        return new Review(snapshot, new Span.OneMonth(MONTH));
    }

    Remuneration view() {
        return new Remuneration(review(), COMPANY);
    }

    CheckedLine line(Concept concept) {
        return view().checked().stream()
                .filter(line -> line.concept() == concept)
                .findFirst()
                .orElseThrow();
    }

    static String words(Object worded) {
        return Texts.in(Language.ES).word(worded);
    }

    private void add(Row.Builder row) {
        market.rows().add(row.build());
    }

    private static Row.Builder flat(Sheet sheet, LocalDate day, double value) {
        return Row.programmed(sheet, Publication.daily(day))
                .set(Common.DAY, day, CELL)
                .set(
                        sheet.profileColumn().orElseThrow(),
                        Profile.of(
                                Interval.HOURS,
                                IntStream.range(0, 24)
                                        .mapToDouble(hour -> value)
                                        .toArray(),
                                new Profile.Stride(CELL, 1, 0)),
                        CELL);
    }
}
