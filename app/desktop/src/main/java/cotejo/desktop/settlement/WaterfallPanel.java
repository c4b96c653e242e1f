package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.remuneration.Grounds;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.remuneration.Stair;
import cotejo.rules.remuneration.WaterfallStep;
import cotejo.rules.settlement.Concept;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** Step 4: from a line's programmed pay to the operator's figure. */
final class WaterfallPanel extends ParticipantPanel<WaterfallStep> {

    private static final int MOST_LINES_IN_SIGHT = 4;
    private static final int LINE_HEIGHT = 19;

    private final Plot plot = addPlot("remuneration-waterfall");
    private final Label verdict = Controls.paragraph("");
    private final Label changes = Controls.paragraph("", "changed-values");
    private final ScrollPane changesPane = new ScrollPane(changes);
    private final Fetched<Grounds> grounds;
    private final Stepper<Concept> concept;

    WaterfallPanel(Shell shell, Focus focus) {
        super(shell, "tab.waterfall", focus, WaterfallStep.TABLE, "paso", "monto_usd", "va_en_usd", "nota");
        concept = new Stepper<>(shell.texts(), "column.concepto", this::redraw);
        verdict.setId("path-verdict");
        guide(ClaimPanel.PLACE, concept);
        addBanner(verdict);
        grounds = new Fetched<>(shell, this::redraw);
        changes.setId("path-changes");
        changesPane.setFitToWidth(true);
        changesPane.setMinHeight(Region.USE_PREF_SIZE);
        addBanner(changesPane);
    }

    @Override
    List<WaterfallStep> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.review().span().months().size() > 1 ? List.of() : view.waterfall();
    }

    @Override
    List<WaterfallStep> draw(Remuneration view, List<WaterfallStep> rows) {
        concept.setDisable(rows.isEmpty());
        disclose(
                rows.isEmpty()
                        ? List.of()
                        : grounds.get(List.of(view.review(), view.participant()), progress -> Grounds.of(view))
                                .map(Grounds::changes)
                                .orElse(List.of()));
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

    private void disclose(List<Message> lines) {
        changes.setText(lines.stream().map(shell::word).collect(Collectors.joining("\n")));
        changesPane.setPrefViewportHeight(LINE_HEIGHT * Math.min(lines.size(), MOST_LINES_IN_SIGHT));
        Controls.setShown(changesPane, !lines.isEmpty());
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
