package cotejo.desktop.settlement;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.market.UnitCode;
import cotejo.rules.offering.CurveAccount;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The offer curve of one of a participant's plants. It has its own export, and is in no workbook that is meant to be sent. */
final class OfferCurvePanel extends Panel<OfferPoint> {
    private final Stepper<UnitCode> plant;
    private final Button again;
    private final Button assumptions;
    private final Button export;
    private final Label standing = Controls.paragraph("");
    private final Plot plot = addPlot("offer-curve");
    private final Fetched<Answer> fetched;
    private List<UnitCode> plants = List.of();
    private int attempts;
    private @Nullable Results shown;
    private @Nullable Answer answer;

    /** A curve and its account, or only the reason why there is none. */
    private record Answer(@Nullable OfferCurve curve, Message brief, List<Message> lines) {}

    OfferCurvePanel(Shell shell) {
        super(
                shell,
                "curve.tab",
                OfferPoint.TABLE,
                "oferta",
                "precio",
                "margen_total",
                "pago_esperado_usd",
                "energia_cedida_usd",
                "neto_esperado_usd");
        fetched = new Fetched<>(shell, this::redraw);
        plant = new Stepper<>(shell.texts(), "column.central", this::redraw);
        again = Controls.button(shell.texts(), "curve.compute", Feather.PLAY, () -> {
            attempts++;
            redraw();
        });
        again.disableProperty().bind(shell.session().worker().stage().isNotNull());
        assumptions = Controls.button(shell.texts(), "curve.assumptions", Feather.INFO, this::tell);
        export = Controls.button(shell.texts(), "curve.export", Feather.UPLOAD, this::export);
        standing.setId("curve-standing");
        standing.getStyleClass().add("small-print");
        addSelectors(plant, again, standing);
        grid.addTools(assumptions, export);
    }

    /** {@code own} must not be empty. */
    void show(Results current, List<UnitCode> own) {
        boolean same = current.equals(shown);
        plants = own;
        shown = current;
        if (same) {
            redraw();
        } else {
            show(current);
        }
    }

    @Override
    protected List<OfferPoint> rowsOf(Results current) {
        plant.offer(plants);
        UnitCode chosen = plant.value();
        answer = fetched.get(
                        List.of(current, chosen, attempts), progress -> compute(current.review(), chosen, progress))
                .orElse(null);
        return curve().map(OfferCurve::rows).orElse(List.of());
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<OfferPoint> draw(Results current, List<OfferPoint> rows) {
        OfferCurvePlot drawing = new OfferCurvePlot(shell, plot);
        Controls.setShown(again, answer == null);
        Stream.of(assumptions, export).forEach(button -> button.setDisable(curve().isEmpty()));
        standing.setText(shell.word(answer == null ? Message.of("curve.pending") : answer.brief()));
        curve().ifPresentOrElse(
                        curve -> {
                            tiles.add(
                                    Message.of("curve.currentPay"),
                                    curve.asOffered().pay());
                            tiles.add(
                                    Message.of("curve.currentNet"),
                                    curve.asOffered().net());
                            curve.peak()
                                    .ifPresent(best -> tiles.add(
                                            Message.of("curve.bestNet")
                                                    .with("price", best.price().value()),
                                            best.net()));
                            tiles.add(curve.cap());
                            drawing.draw(
                                    curve,
                                    (point, mark) -> mark.tip(describing(
                                                    point,
                                                    "oferta",
                                                    "precio",
                                                    "pago_esperado_usd",
                                                    "neto_esperado_usd"))
                                            .linked(point, selecting(point)));
                        },
                        drawing::clear);
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "pago_esperado_usd";
    }

    @Override
    protected void follow(OfferPoint row) {
        plot.highlight(row);
    }

    private Optional<OfferCurve> curve() {
        return Optional.ofNullable(answer).map(Answer::curve);
    }

    /** Runs on the worker. */
    private static Answer compute(Review review, UnitCode plant, Progress progress) {
        try {
            OfferCurve curve = OfferCurve.of(review, plant, List.of(), progress);
            CurveAccount account = new CurveAccount(curve);
            return new Answer(curve, account.brief(), account.lines());
        } catch (Refusal e) {
            return new Answer(null, Message.joining(e.problems()), List.of());
        }
    }

    private void tell() {
        List<Message> lines = Objects.requireNonNull(answer).lines();
        shell.dialogs().tell(lines.get(0), lines.subList(1, lines.size()));
    }

    private void export() {
        Results current = Objects.requireNonNull(shown);
        OfferCurve curve = curve().orElseThrow();
        List<Message> lines = Objects.requireNonNull(answer).lines();
        shell.save(
                "curve.export",
                "curva-oferta-" + Export.fileLabel(current.review().span()) + ".xlsx",
                (target, progress) -> Export.write(
                        curve.tables(),
                        lines,
                        current.review(),
                        current.loaded().provenance(),
                        shell.texts(),
                        target,
                        progress));
    }
}
