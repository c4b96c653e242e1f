package cotejo.desktop.dispatch;

import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.source.Horizon;
import cotejo.rules.market.MarketHour;
import cotejo.rules.text.Numerals;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** A plot whose horizontal axis is a dispatch's hours, so that a period is as wide as it is long. */
record Timeline(Plot plot, List<Period> periods) {
    static Timeline on(Plot plot, Dispatch dispatch, Shell shell, String title, String unit) {
        Horizon horizon = dispatch.setup().horizon();
        boolean week = horizon.days().size() > 1;
        plot.reset(shell.text(title), shell.text(week ? "column.fecha" : "column.hora"), unit);
        Plot.fix(
                plot.x(),
                0,
                24.0 * horizon.days().size(),
                week ? 24 : 3,
                hours -> week
                        ? Integer.toString(
                                horizon.first().plusDays((long) hours / 24).getDayOfMonth())
                        : Numerals.fixed(hours, 0));
        return new Timeline(plot, dispatch.setup().problem().periods());
    }

    double start(Period period) {
        return (period.start() - periods.get(0).start()) / 60.0;
    }

    double start(MarketHour hour) {
        return ChronoUnit.HOURS.between(periods.get(0).day().atStartOfDay(), hour.start());
    }

    Mark box(Period period, double bottom, double top, String style) {
        return plot.box(start(period), start(period) + period.hours(), bottom, top, style);
    }

    void steps(ToDoubleFunction<Period> level, String style) {
        plot.line(
                periods.stream()
                        .flatMap(period -> Stream.of(
                                new Point2D(start(period), level.applyAsDouble(period)),
                                new Point2D(start(period) + period.hours(), level.applyAsDouble(period))))
                        .toList(),
                style);
    }
}
