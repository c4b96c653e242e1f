package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.market.Span;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Amounts in bars by the day of a month or, over a longer period, by the month. */
final class PeriodStacks {
    private final List<YearMonth> months;
    private final Stacks stacks;

    /** Clears the plot. */
    PeriodStacks(Shell shell, Plot plot, String title, Measure measure, Span span) {
        this.months = span.months();
        boolean byMonth = months.size() > 1;
        plot.reset(title, shell.text(byMonth ? "column.mes" : "axis.dayOfMonth"), shell.word(measure));
        this.stacks = new Stacks(
                plot,
                byMonth
                        ? months.stream().map(YearMonth::toString).toList()
                        : Stacks.upTo(span.first().lengthOfMonth()));
    }

    Optional<Mark> add(LocalDate day, double amount, String style) {
        return stacks.add(
                months.size() > 1 ? months.indexOf(YearMonth.from(day)) : day.getDayOfMonth() - 1, amount, style);
    }
}
