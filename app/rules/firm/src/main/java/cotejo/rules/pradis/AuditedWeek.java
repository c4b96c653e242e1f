package cotejo.rules.pradis;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/** A week that the weights could have given: its one or two picks, each with the chances of its own moment. */
record AuditedWeek(LocalDate week, List<Pick> picks) {
    private static final Term CHANCE = new Term("column.probabilidad_semana", Measure.RATIO);
    private static final Term SECOND = new Term("term.secondDraw", Measure.RATIO);

    /** {@code chances} holds only those above zero. */
    record Pick(UnitCode subject, Fact fact, SortedMap<UnitCode, Quantity> chances) {
        Figure of(UnitCode unit) {
            Quantity chance = chances.get(unit);
            return chance == null ? Figure.of(0) : chance;
        }

        private double[] over(List<UnitCode> subjects) {
            return subjects.stream().mapToDouble(unit -> of(unit).value()).toArray();
        }
    }

    SelectionWeek round(List<UnitCode> subjects) {
        return new SelectionWeek(
                picks.get(0).over(subjects),
                picks.get(picks.size() - 1).over(subjects),
                picks.stream()
                        .mapToInt(pick -> subjects.indexOf(pick.subject()))
                        .toArray());
    }

    /** Picked first, or second once any other has been taken out. */
    Quantity chanceOf(UnitCode unit) {
        Pick first = picks.get(0);
        Figure chance = first.of(unit);
        if (picks.size() > 1) {
            Pick second = picks.get(1);
            List<UnitCode> others = first.chances().keySet().stream()
                    .filter(other -> !other.equals(unit)
                            && !SelectionWeek.isAlone(second.of(other).value()))
                    .toList();
            chance = chance.plus(Figure.sum(
                            others,
                            other -> first.of(other)
                                    .times(second.of(unit))
                                    .over(Figure.of(1).minus(second.of(other)))
                                    .named(SECOND, other),
                            other -> first.of(other).value()
                                    * second.of(unit).value()
                                    / (1 - second.of(other).value()))
                    .named(SECOND, unit));
        }
        return chance.as(CHANCE, Fairness.CLAUSE, unit, week)
                .because(Message.of("why.drawsInWeek").with("count", picks.size()));
    }
}
