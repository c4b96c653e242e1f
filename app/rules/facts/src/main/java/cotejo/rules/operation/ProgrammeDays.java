package cotejo.rules.operation;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-1 1.4: adds up each daily programme, weighting every period by its length. */
public final class ProgrammeDays {
    private static final Clause CLAUSE = NormText.NCC1_2008.clause("1.4");
    private static final Interval WHOLE_DAY = new Interval(0, Interval.MINUTES_PER_DAY);
    private static final Term ENERGY = new Term("column.mwh", Measure.MWH);
    private static final Term GENERATION = new Term("column.generacion_mwh", Measure.MWH);
    private static final Term DEMAND = new Term("column.demanda_mwh", Measure.MWH);
    private static final Term MEAN_PRICE = new Term("column.poe_promedio", Measure.USD_PER_MWH);
    private static final FindingKind INCOMPLETE =
            FindingKind.note("programa_incompleto", Severity.HIGH, "programa_diario");

    private ProgrammeDays() {}

    public static Outcome<ProgrammeDay> compute(Snapshot snapshot, Span span) {
        Findings findings = new Findings();
        List<ProgrammeDay> days = new ArrayList<>();
        for (LocalDate day : span.days()) {
            List<Row> plants = Days.on(snapshot, ProgrammeGeneration.SHEET, day);
            if (plants.isEmpty()) {
                continue;
            }
            Quantity generation = Figure.sum(
                            plants,
                            plant -> energy(plant, ProgrammeGeneration.POWER, WHOLE_DAY)
                                    .named(ENERGY, plant))
                    .as(GENERATION, CLAUSE, day);
            Quantity demand = series(snapshot, day, SystemSeries.DEMAND)
                    .<Quantity>map(
                            row -> energy(row, ProgrammeSystem.POWER, WHOLE_DAY).as(DEMAND, CLAUSE, day))
                    .orElseGet(() -> Common.absent(DEMAND, ProgrammeSystem.SHEET, day));
            Quantity meanPrice = meanPrice(snapshot, day);
            Stream.of(generation, demand, meanPrice)
                    .filter(figure -> !figure.isKnown())
                    .forEach(figure -> findings.add(INCOMPLETE
                            .about(ProgrammeGeneration.SHEET, CLAUSE)
                            .shownAs(Message.of("table.programa_diario"))
                            .on(day)
                            .with("cause", figure.whyUnknown())
                            .at(figure)));
            days.add(new ProgrammeDay(day, generation, demand, meanPrice));
        }
        return findings.beside(days);
    }

    public static Optional<Row> series(Snapshot snapshot, LocalDate day, SystemSeries series) {
        return ProgrammeSystem.series(snapshot, day, series);
    }

    /** The energy of a row's periods within part of its day; over one hour, that is also its mean power. */
    public static Figure energy(Row row, Column<Profile> power, Interval within) {
        return ProgrammeSystem.energy(row, power, within);
    }

    private static Quantity meanPrice(Snapshot snapshot, LocalDate day) {
        List<Integer> hours = IntStream.range(0, Interval.HOURS.size()).boxed().toList();
        return Days.on(snapshot, SpotPrices.SHEET, day).stream()
                .filter(Row::isProgrammed)
                .findFirst()
                .<Quantity>map(row -> Figure.sum(hours, hour -> row.figure(SpotPrices.PRICE, hour))
                        .over(hours.size())
                        .as(MEAN_PRICE, CLAUSE, day))
                .orElseGet(() -> Common.absent(MEAN_PRICE, SpotPrices.SHEET, day));
    }
}
