package cotejo.desktop.review;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.text.Message;
import cotejo.rules.verification.Obstacle;
import cotejo.rules.verification.PriceCheck;
import cotejo.rules.verification.RunningUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One hour's stack: every unit that runs, cheapest first, as wide as its power and as tall as its cost. */
final class StackPlot {
    private static final String SETS_PRICE = Plot.colour(2);

    private final Shell shell;
    private final Plot plot;

    StackPlot(Shell shell, Plot plot) {
        this.shell = shell;
        this.plot = plot;
    }

    void draw(PriceCheck check) {
        plot.reset(
                shell.word(Message.of("plot.stack").with("hour", check.hour().hour())),
                shell.text("axis.stack"),
                shell.word(Measure.USD_PER_MWH));
        List<RunningUnit> dearestFirst = check.stack().get().stream()
                .filter(unit -> unit.cost().isKnown())
                .toList();
        Map<String, String> keys = new LinkedHashMap<>();
        double left = 0;
        for (int index = dearestFirst.size() - 1; index >= 0; index--) {
            RunningUnit unit = dearestFirst.get(index);
            boolean marginal = unit.code().equals(check.marginal());
            Obstacle bar = unit.bar();
            String style = marginal ? SETS_PRICE : bar == null ? Plot.colour(9) : styleOf(bar);
            keys.putIfAbsent(
                    style,
                    shell.word(
                            marginal
                                    ? Message.of("plot.setsPrice").with("unit", unit.code())
                                    : bar == null ? Message.of("poe.free") : bar));
            plot.box(left, left + unit.megawatts(), 0, unit.cost().value(), style)
                    .tip(() -> shell.word(Message.of("plot.stackTip")
                            .with("unit", unit.code())
                            .with("power", unit.megawatts())
                            .with("cost", unit.cost().value())
                            .with("reason", unit.reason())))
                    .linked(unit.code(), () -> {
                        plot.highlight(unit.code());
                        shell.explain(unit.explanation());
                    });
            left += unit.megawatts();
        }
        keys.forEach(plot::key);
        check.published()
                .result()
                .ifPresent(price -> plot.horizontal(price, "rule-dashed", shell.text("column.publicado")));
        plot.done();
    }

    private static String styleOf(Obstacle bar) {
        return switch (bar) {
            case PAINTED, LISTED_FORCED -> Plot.colour(3);
            case OPPORTUNITY_IMPORT -> Plot.colour(4);
            case FOR_EXPORT -> Plot.colour(5);
            default -> "idle";
        };
    }
}
