package cotejo.rules.review;

import cotejo.rules.explain.Measure;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.rro.MonthlyMean;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The catalogue of result tables, and where each gets its rows. */
public final class Tables {
    public static final ResultTable<Finding> FINDINGS = ResultTable.<Finding>named("hallazgos")
            .key(Field.text("tipo", finding -> finding.kind().code()))
            .key(Field.text("sujeto", Finding::subject))
            .key(Field.date("fecha", Finding::day))
            .with(Field.choice("severidad", finding -> finding.kind().severity()))
            .with(Field.text("clausula", Finding::clause))
            .with(Field.text("mensaje", Finding::message).explainedBy(Finding::explanation))
            .with(Field.integer("veces", Finding::times))
            .with(Field.figure("en_juego_usd", Measure.USD, Finding::atStake))
            .with(Field.text("celda", Finding::origin));

    private static final List<Entry<?>> ALL = List.of(
            new Entry<>(KeyFigure.TABLE, Review::keyFigures),
            new Entry<>(FINDINGS, Review::findings),
            new Entry<>(StatementLine.TABLE, Review::statement),
            new Entry<>(ProgrammeDay.TABLE, Review::programmes),
            new Entry<>(MeritEntry.TABLE, Review::merit),
            new Entry<>(
                    RraEntry.TABLE,
                    review -> review.fastReserve().stream()
                            .flatMap(day -> day.entries().stream())
                            .toList()),
            new Entry<>(RraDay.TABLE, Review::fastReserve),
            new Entry<>(RroPayment.TABLE, review -> review.rro().payments()),
            new Entry<>(RroOffer.TABLE, review -> review.rro().offers()),
            new Entry<>(MonthlyMean.TABLE, review -> MonthlyMean.around(review.snapshot(), review.span())),
            new Entry<>(RroSubstitution.TABLE, review -> review.rro().substitutions()),
            new Entry<>(RroUnitTotal.TABLE, review -> review.rro().byUnit()),
            new Entry<>(Availability.TABLE, review -> review.firm().availabilities()),
            new Entry<>(FirmOffer.TABLE, review -> review.firm().offers()),
            new Entry<>(
                    PradisEntry.TABLE,
                    review -> review.pradis().stream()
                            .flatMap(week -> week.entries().stream())
                            .toList()),
            new Entry<>(PradisWeek.TABLE, Review::pradis),
            new Entry<>(ParameterUse.TABLE, ParameterUse::of));

    /** A table's declaration and the way to fill it. */
    public record Entry<R>(ResultTable<R> declaration, Function<Review, List<R>> rows) {
        public Table<R> of(Review review) {
            return new Table<>(declaration, rows.apply(review));
        }
    }

    private Tables() {}

    public static List<Entry<?>> all() {
        return ALL;
    }

    public static Optional<Entry<?>> named(String name) {
        return ALL.stream()
                .filter(entry -> Names.fold(entry.declaration().name()).equals(Names.fold(name)))
                .findFirst();
    }

    /** Every table that the data allows. The findings are always among them, so that an empty list says "none". */
    public static List<Table<?>> filled(Review review) {
        return ALL.stream()
                .<Table<?>>map(entry -> entry.of(review))
                .filter(table -> !table.rows().isEmpty() || table.declaration().equals(FINDINGS))
                .toList();
    }
}
