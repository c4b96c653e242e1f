package cotejo.desktop.operation;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.desktop.widgets.TechnologyColours;
import cotejo.rules.costs.WeeklyCost;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** A week's variable costs, each against that of like units. */
final class CostsPanel extends Panel<WeeklyCost> {
    private static final int MOST_BARS = 55;

    private final Plot plot = addPlot("operation-costs");
    private final Stepper<LocalDate> week = new Stepper<>(shell.texts(), "control.week", this::redraw);

    CostsPanel(Shell shell) {
        super(
                shell,
                "tab.weeklyCosts",
                WeeklyCost.TABLE,
                "unidad",
                "combustible",
                "cvg",
                "cvg_registrado",
                "cvg_similares",
                "tecnologia");
        addSelectors(week);
    }

    @Override
    protected List<WeeklyCost> draw(Results current, List<WeeklyCost> rows) {
        week.offer(rows.stream().map(WeeklyCost::week).distinct().toList());
        List<WeeklyCost> own =
                rows.stream().filter(row -> row.week().equals(week.value())).toList();
        List<WeeklyCost> drawn = own.stream()
                .filter(row -> row.cost().isKnown())
                .sorted(Comparator.comparingDouble(row -> -row.cost().value()))
                .limit(MOST_BARS)
                .toList();
        plot.reset(
                shell.word(Plot.largest(WeeklyCost.TABLE.message(), drawn.size(), own.size())),
                heading("unidad"),
                shell.word(Measure.USD_PER_MWH));
        plot.categories(
                plot.x(), drawn.stream().map(row -> row.unit().code().text()).toList());
        drawn.forEach(row -> plot.bar(
                        drawn.indexOf(row),
                        0,
                        row.cost().value(),
                        TechnologyColours.of(row.unit().find(Units.TECHNOLOGY).orElse(null)))
                .tip(describing(row, "unidad", "cvg", "cvg_registrado", "cvg_similares"))
                .linked(row, selecting(row)));
        drawn.stream()
                .flatMap(row -> row.unit().find(Units.TECHNOLOGY).stream())
                .distinct()
                .forEach(technology -> plot.key(TechnologyColours.of(technology), shell.word(technology)));
        plot.steps(drawn.stream().map(WeeklyCost::like).toList(), "rule-main", heading("cvg_similares"));
        return own;
    }

    @Override
    protected String mainColumn() {
        return "cvg";
    }

    @Override
    protected void follow(WeeklyCost row) {
        plot.highlight(row);
    }

    @Override
    protected void turnTo(LocalDate day) {
        week.choose(BusinessDays.weekOf(day));
    }
}
