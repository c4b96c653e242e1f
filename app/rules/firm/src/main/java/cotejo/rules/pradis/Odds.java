package cotejo.rules.pradis;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;

/** A unit's chance of either draw of a week, and of at least one in a year of such weeks. */
public record Odds(LocalDate week, UnitCode unit, Quantity inAWeek, Quantity inAYear) {
    private static final Term WEEK = new Term("column.probabilidad_semana", Measure.RATIO);
    private static final Term SECOND = new Term("term.secondDraw", Measure.RATIO);
    private static final Clause CLAUSE = Rule.PRADIS_DRAW.clause();
    private static final int WEEKS = 52;

    public static final ResultTable<Odds> TABLE = ResultTable.<Odds>named(
                    "pradis_probabilidades", PradisCriteria.SHEET, Units.SHEET)
            .key(Field.date("semana", Odds::week))
            .key(Field.text("unidad", Odds::unit))
            .with(Field.figure("probabilidad_semana", Measure.RATIO, Odds::inAWeek)
                    .summed())
            .with(Field.figure("probabilidad_anio", Measure.RATIO, Odds::inAYear));

    static List<Odds> of(PradisWeek week, int draws) {
        return week.entries().stream()
                .map(entry -> {
                    Quantity chance = inDraws(week, entry, draws);
                    return new Odds(
                            week.week(),
                            entry.unit(),
                            chance,
                            Figure.of(1)
                                    .minus(Figure.of(1).minus(chance).toThe(Figure.of(WEEKS)))
                                    .as(
                                            new Term("column.probabilidad_anio", Measure.RATIO),
                                            CLAUSE,
                                            entry.unit(),
                                            week.week())
                                    .because(Message.of("why.yearOfSuchWeeks")));
                })
                .toList();
    }

    /** Drawn first, or second once any other has been taken out. */
    static Quantity inDraws(PradisWeek week, PradisEntry entry, int draws) {
        Quantity own = entry.probability();
        List<PradisEntry> others = week.entries().stream()
                .filter(other -> !other.unit().equals(entry.unit())
                        && other.probability().exceeds(0)
                        && other.probability().isBelow(1))
                .toList();
        Figure chance = draws == 0
                ? Figure.of(0)
                : draws == 1
                        ? own
                        : own.plus(Figure.sum(
                                        others,
                                        other -> other.probability()
                                                .times(own)
                                                .over(Figure.of(1).minus(other.probability()))
                                                .named(SECOND, other.unit()),
                                        other -> other.probability().value()
                                                * own.value()
                                                / (1 - other.probability().value()))
                                .named(SECOND, entry.unit()));
        return chance.as(WEEK, CLAUSE, entry.unit(), week.week())
                .because(Message.of("why.drawsInWeek").with("count", draws));
    }
}
