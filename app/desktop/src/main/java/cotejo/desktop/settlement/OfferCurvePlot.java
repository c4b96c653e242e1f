package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import cotejo.rules.text.Message;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.geometry.Point2D;

/** Draws an offer curve, with the offers in force, the rivals' and the cap. */
record OfferCurvePlot(Shell shell, Plot plot) {
    private static final String DOT = Plot.colour(0);
    private static final String OWN = Plot.colour(1);
    private static final String RIVAL = "idle";

    void clear() {
        plot.reset("", "", "");
    }

    /** {@code link} gives each point's mark its tooltip and its click. */
    void draw(OfferCurve curve, BiConsumer<OfferPoint, Mark> link) {
        plot.reset(
                shell.word(Message.of(curve.cap().isKnown() ? "curve.plot" : "curve.plotNoCap")
                        .with("plant", curve.plant())),
                shell.word(Measure.USD_PER_MW_HOUR.after(Message.of("column.precio_ofertado"))),
                shell.word(Measure.USD));
        trace(curve, OfferPoint::pay, "curve");
        trace(curve, OfferPoint::net, "rule-dotted");
        trace(curve, OfferPoint::forgone, "curve-forgone");
        curve.points()
                .forEach(point -> link.accept(
                        point, plot.dot(point.price().value(), point.pay().value(), DOT)));
        OfferPoint current = curve.asOffered();
        link.accept(current, plot.dot(current.price().value(), current.pay().value(), OWN));
        plot.vertical(current.price().value(), "curve-current", shell.text("curve.current"));
        curve.cap().result().ifPresent(cap -> plot.vertical(cap, "rule-dashed", shell.text("column.tope")));
        // A price that is meant never to be taken would squeeze the curve into a corner.
        double last = curve.points().get(curve.points().size() - 1).price().value();
        curve.units().stream()
                .filter(unit ->
                        !unit.plant().equals(curve.plant()) && unit.mean().value() <= last)
                .forEach(unit -> plot.dot(unit.mean().value(), 0, RIVAL)
                        .tip(() -> shell.word(Message.of("curve.rival")
                                .with("unit", unit.unit())
                                .with("from", unit.lowest().value())
                                .with("until", unit.highest().value())))
                        .linked(unit, () -> shell.explain(unit.mean())));
        plot.key(RIVAL, shell.text("curve.rivals"));
    }

    /** A line across an unknown point would make it up. */
    private void trace(OfferCurve curve, Function<OfferPoint, Quantity> figure, String style) {
        if (curve.points().stream().map(figure).allMatch(Quantity::isKnown)) {
            plot.line(
                    curve.points().stream()
                            .map(point -> new Point2D(
                                    point.price().value(), figure.apply(point).value()))
                            .toList(),
                    style);
            plot.lineKey(style, shell.word(figure.apply(curve.asOffered()).term()));
        }
    }
}
