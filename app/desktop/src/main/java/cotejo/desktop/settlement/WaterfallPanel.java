package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.remuneration.Stair;
import cotejo.rules.remuneration.WaterfallStep;
import cotejo.rules.settlement.Concept;
import cotejo.rules.text.Numerals;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;

/** Step 4: from a line's programmed pay to the operator's figure. */
final class WaterfallPanel extends ParticipantPanel<WaterfallStep> {

    private final Plot plot = addPlot("remuneration-waterfall");
    private final Label verdict = Controls.paragraph("");
    private final Stepper<Concept> concept;

    WaterfallPanel(Shell shell, Focus focus) {
        super(shell, "tab.waterfall", focus, WaterfallStep.TABLE, "paso", "monto_usd", "va_en_usd", "nota");
        concept = new Stepper<>(shell.texts(), "column.concepto", this::redraw);
        verdict.setId("path-verdict");
        guide(ClaimPanel.PLACE, concept);
        addBanner(verdict);
    }

    @Override
    List<WaterfallStep> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.review().span().months().size() > 1 ? List.of() : view.waterfall();
    }

    @Override
    List<WaterfallStep> draw(Remuneration view, List<WaterfallStep> rows) {
        concept.setDisable(rows.isEmpty());
        if (rows.isEmpty()) {
            verdict.setText(onceComputed("path.noFigure"));
            plot.reset("", "", "");
            plot.withoutAxes(1, 1);
            return rows;
        }
        concept.offer(rows.stream()
                .filter(each -> each.stair() == Stair.CAUSE || each.stair() == Stair.UNEXPLAINED)
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(each.amount().value())))
                .map(WaterfallStep::concept)
                .distinct()
                .toList());
        List<WaterfallStep> steps =
                rows.stream().filter(each -> each.concept() == concept.value()).toList();
        verdict.setText(shell.word(steps.stream()
                .filter(each -> each.stair() == Stair.CAUSE || each.stair() == Stair.UNEXPLAINED)
                .findFirst()
                .map(WaterfallStep::note)
                .orElse(null)));
        plot.reset(shell.word(WaterfallStep.TABLE), "", shell.word(Measure.USD));
        plot.categories(
                plot.x(), steps.stream().map(each -> shell.word(each.stair())).toList());

        double floor = fitAxis(steps);
        for (int index = 0; index < steps.size(); index++) {
            drawStep(index, steps.get(index), floor);
        }
        return steps;
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }

    @Override
    protected void follow(WaterfallStep row) {
        plot.highlight(row.stair());
    }

    /** The steps are small beside the pay, so the axis covers only the levels reached. Returns its lowest value. */
    private double fitAxis(List<WaterfallStep> steps) {
        DoubleSummaryStatistics levels = steps.stream()
                .map(WaterfallStep::reached)
                .filter(Quantity::isKnown)
                .mapToDouble(Quantity::value)
                .summaryStatistics();
        double range = Math.max(1, levels.getMax() - levels.getMin());
        double power = Math.pow(10, Math.floor(Math.log10(range)));
        double tick = range / power < 2 ? power / 2 : range / power < 4 ? power : 2 * power;
        double floor = tick * Math.floor(levels.getMin() / tick - 0.5);
        Plot.fix(plot.y(), floor, tick * Math.ceil(levels.getMax() / tick + 0.8), tick, Numerals::precise);
        return floor;
    }

    private void drawStep(int position, WaterfallStep step, double floor) {
        double reached = step.reached().value();
        double amount = step.amount().value();
        if (Double.isNaN(reached)) {
            return;
        }
        if (Double.isNaN(amount)) {
            plot.caption(position, reached, shell.text("plot.noData"));
            return;
        }
        double from = step.stair().isLevel() ? floor : reached - amount;
        plot.bar(
                        position,
                        Math.min(from, reached),
                        Math.max(from, reached),
                        step.stair().isLevel()
                                ? Plot.colour(0)
                                : step.stair() == Stair.UNEXPLAINED ? "idle" : Plot.colour(amount < 0 ? 3 : 2))
                .tip(describing(step, "paso", "monto_usd"))
                .linked(step.stair(), selecting(step));
        plot.caption(
                position,
                Math.max(from, reached),
                (amount > 0 && !step.stair().isLevel() ? "+" : "") + Numerals.fixed(amount, 2));
    }
}
