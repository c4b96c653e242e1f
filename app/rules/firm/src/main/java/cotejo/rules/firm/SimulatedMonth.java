package cotejo.rules.firm;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.longterm.Sample;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A calendar month of a simulation, summed from its weeks. One that straddles two months is split by its days. */
record SimulatedMonth(YearMonth month, List<StageResult> weeks) {
    private static final Term DEMAND = new Term("column.demanda_mwh", Measure.MWH);
    private static final Term PRODUCTION = new Term("column.hidro_mwh", Measure.MWH);

    static SimulatedMonth of(YearMonth month, List<StageResult> year) {
        return new SimulatedMonth(
                month,
                year.stream().filter(week -> daysIn(month, week.stage()) > 0).toList());
    }

    Quantity demand() {
        return sum(StageResult::demand).named(DEMAND, month);
    }

    /** A plant's, or the system's, by the number of the series. */
    IntFunction<Quantity> production(Simulation simulation, String subject) {
        Map<Stage, Sample> samples = weeks.stream()
                .map(StageResult::stage)
                .collect(Collectors.toMap(stage -> stage, stage -> simulation.production(subject, stage)));
        return series -> sum(week ->
                        Objects.requireNonNull(samples.get(week.stage())).figure(series))
                .named(PRODUCTION, subject, month, simulation.series().get(series));
    }

    private Figure sum(Function<StageResult, Quantity> weekly) {
        return Figure.sum(weeks, week -> {
            Quantity whole = weekly.apply(week);
            long days = daysIn(month, week.stage());
            return days == week.stage().days()
                    ? whole
                    : whole.times((double) days)
                            .over(week.stage().days())
                            .named(whole.term(), month, week.stage().number())
                            .because(Message.of("why.weekSplit"));
        });
    }

    private static long daysIn(YearMonth month, Stage week) {
        return week.first()
                .datesUntil(week.last().plusDays(1))
                .filter(day -> YearMonth.from(day).equals(month))
                .count();
    }
}
