package cotejo.desktop.firm;

import cotejo.desktop.longterm.StageTiles;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.StepWording;
import cotejo.rules.firm.FirmEnergy;
import cotejo.rules.firm.FirmLimit;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The selected unit's way from maximum power to firm offer, and for hydro its exceedance curve. */
final class FirmOfferPanel extends Panel<FirmOffer> {
    private static final double EXCEEDANCE_PERCENT = 95;

    private final Label caveat = Controls.paragraph(shell.text("text.noFirmOffer"), "figure-caveat");
    private final Label earlier = Controls.paragraph("", "figure-caveat");
    private final Label fewSeries = Controls.paragraph("", "figure-caveat");
    private final HBox rerun;
    private final Plot limits = addPlot("firm-limits");
    private final Plot exceedance = addPlot("firm-exceedance");

    private @Nullable FirmYear firm;

    FirmOfferPanel(Shell shell) {
        super(
                shell,
                "tab.firmOffer",
                FirmOffer.TABLE,
                "unidad",
                "tecnologia",
                "potencia_maxima_mw",
                "coefdisp_vigente",
                "oferta_firme_mw",
                "limite",
                "por_disponibilidad_mw",
                "por_energia_mw",
                "energia_firme_mwh",
                "participante");
        caveat.setId("firm-caveat");
        Button again = Controls.button(
                shell.texts(),
                "simulation.again",
                Feather.PLAY,
                () -> shell.session()
                        .simulate(
                                refusal -> shell.dialogs().tell(Message.of("simulation.refused"), refusal.problems())));
        earlier.setId("firm-earlier");
        rerun = Controls.bar(again, earlier);
        HBox.setHgrow(earlier, Priority.ALWAYS);
        Controls.setShown(rerun, false);
        fewSeries.setId("firm-few-series");
        addBelowSelectors(caveat, rerun, fewSeries);
    }

    @Override
    protected List<FirmOffer> draw(Results current, List<FirmOffer> rows) {
        firm = current.review().firm();
        Optional<Simulation> old = current.review().longTerm().simulation().filter(Simulation::isByEarlierMethod);
        earlier.setText(old.map(simulation -> shell.word(simulation.message())).orElse(""));
        Controls.setShown(rerun, old.isPresent());
        Controls.setShown(
                caveat, rows.stream().allMatch(offer -> offer.availability().indicative() != null));
        follow(rows.stream()
                .filter(offer -> offer.offer().isKnown())
                .findFirst()
                .orElse(rows.get(0)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "oferta_firme_mw";
    }

    @Override
    protected void follow(FirmOffer offer) {
        tiles.clear();
        tiles.add(
                Message.of("column.unidad"),
                offer.unit().code().text(),
                shell.word(offer.availability().year()),
                "",
                selecting(offer));
        tiles.add(offer.maximumPower());
        Quantity coefficient = offer.availability().inForce();
        if (coefficient.isKnown()
                && offer.availability().stretches().isEmpty()
                && !offer.unit().declares(Units.AVAILABILITY)) {
            tiles.add(
                    coefficient.term(),
                    Numerals.fixed(coefficient.value(), 4),
                    "",
                    shell.text("tile.noHistory"),
                    () -> shell.explain(offer.availability().computed()));
        } else {
            tiles.add(coefficient);
        }
        tiles.add(offer.offer());
        if (firm != null && offer.byEnergy().isKnown()) {
            StageTiles.add(shell, tiles, firm);
        }
        drawLimits(offer);
        drawExceedance(offer);
    }

    private void drawLimits(FirmOffer offer) {
        Map<String, Quantity> steps = new LinkedHashMap<>();
        steps.put("plot.stepMaximum", offer.maximumPower());
        steps.put("plot.stepAvailability", offer.byAvailability());
        steps.put("plot.stepEnergy", offer.byEnergy());
        steps.put("plot.stepFirm", offer.offer());
        steps.values().removeIf(step -> !step.isKnown());
        FirmLimit limit = offer.limit();
        Quantity binding = limit == FirmLimit.ENERGY
                ? offer.byEnergy()
                : limit == FirmLimit.AVAILABILITY ? offer.byAvailability() : null;
        Message title = limit == null
                ? Message.of("plot.firmUnknown")
                : Message.of("plot.firmLimit").with("limit", limit);
        limits.reset(shell.word(title.with("unit", offer.unit().code())), "", shell.word(Measure.MW));
        limits.categories(limits.x(), steps.keySet().stream().map(shell::text).toList());
        int position = 0;
        for (Quantity step : steps.values()) {
            // A limit far above the maximum power would flatten the rest; its caption still gives its value.
            double height = Math.min(
                    step.value(),
                    offer.maximumPower().result().map(power -> 1.25 * power).orElse(step.value()));
            limits.bar(
                            position,
                            0,
                            height,
                            step.equals(offer.offer())
                                    ? Plot.colour(0)
                                    : step.equals(binding) ? Plot.colour(1) : "idle")
                    .linked(step, () -> shell.explain(step));
            limits.caption(position++, height, (height < step.value() ? "↑ " : "") + Numerals.fixed(step.value(), 2));
        }
        if (binding != null) {
            limits.key(Plot.colour(1), shell.text("column.limite"));
        }
        limits.done();
    }

    private void drawExceedance(FirmOffer offer) {
        FirmEnergy energy = offer.firmEnergy();
        Controls.setShown(exceedance, !energy.productions().isEmpty());
        fewSeries.setText(energy.tooFewSeries().map(shell::word).orElse(""));
        Controls.setShown(fewSeries, energy.tooFewSeries().isPresent());
        exceedance.reset(shell.text("plot.exceedance"), shell.text("axis.exceedance"), shell.word(Measure.MWH));
        Plot.fix(exceedance.x(), 0, 100, 20, Numerals::precise);
        List<Point2D> points = IntStream.range(0, energy.productions().size())
                .mapToObj(index -> new Point2D(
                        100 * energy.exceedance(index),
                        energy.productions().get(index).value()))
                .toList();
        exceedance.line(points, "curve");
        for (int index = 0; index < points.size(); index++) {
            Quantity production = energy.productions().get(index);
            exceedance
                    .dot(points.get(index).getX(), points.get(index).getY(), Plot.colour(0))
                    .tip(() -> shell.word(Message.joining(production.about())) + "\n"
                            + new StepWording(production, shell.texts()).value())
                    .linked(production, () -> shell.explain(production));
        }
        exceedance.vertical(EXCEEDANCE_PERCENT, "rule-dashed", "95 %");
        energy.energy()
                .result()
                .ifPresent(value -> exceedance.horizontal(value, "rule-main", shell.text("column.energia_firme_mwh")));
        exceedance.done();
    }
}
