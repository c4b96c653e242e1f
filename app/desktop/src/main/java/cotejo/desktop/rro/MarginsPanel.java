package cotejo.desktop.rro;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.RroPayment;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A day's margins, stacked by unit: up above the axis and down below it. */
final class MarginsPanel extends Panel<RroPayment> {
    /** A real day has some thirty units, more than colours can tell apart. */
    private static final int NAMED_UNITS = 11;

    private final Plot plot = addPlot("rro-margins");
    private final Stepper<LocalDate> day;

    MarginsPanel(Shell shell) {
        super(
                shell,
                "tab.margins",
                RroPayment.TABLE,
                "hora",
                "unidad",
                "subir_mw",
                "bajar_mw",
                "margen_mw",
                "precio",
                "pago_usd",
                "estado",
                "motivo",
                "responsable",
                "participante",
                "base");
        day = new Stepper<>(shell.texts(), "control.day", this::redraw);
        addSelectors(day);
    }

    @Override
    protected List<RroPayment> draw(Results current, List<RroPayment> rows) {
        day.offer(rows.stream().map(payment -> payment.hour().day()).distinct().toList());
        List<RroPayment> payments = rows.stream()
                .filter(payment -> payment.hour().day().equals(day.value()))
                .toList();
        PayTiles.fill(tiles, shell, payments, day.value());
        List<RroPayment> drawn =
                payments.stream().filter(payment -> payment.margin().isKnown()).toList();
        List<UnitCode> units = drawn.stream()
                .collect(groupingBy(
                        payment -> payment.unit().code(),
                        TreeMap::new,
                        summingDouble(payment -> -payment.margin().value())))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();

        plot.reset(
                shell.text(payments.get(0).row().isProgrammed() ? "plot.programmedMargins" : "plot.margins"),
                heading("hora"),
                shell.text("axis.upDown"));
        plot.categories(
                plot.x(),
                IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).toList());
        double[] up = new double[24];
        double[] down = new double[24];
        for (RroPayment payment : drawn.stream()
                .sorted(Comparator.comparingInt(
                        each -> units.indexOf(each.unit().code())))
                .toList()) {
            int rank = units.indexOf(payment.unit().code());
            String style = rank < NAMED_UNITS ? Plot.colour(rank) : "idle";
            stack(payment, up, payment.up().value(), style);
            stack(payment, down, -payment.down().value(), style);
        }
        IntStream.range(0, Math.min(NAMED_UNITS, units.size()))
                .forEach(rank -> plot.key(Plot.colour(rank), units.get(rank).text()));
        if (units.size() > NAMED_UNITS) {
            plot.key("idle", shell.text("plot.others"));
        }
        return payments;
    }

    private void stack(RroPayment payment, double[] heights, double margin, String style) {
        int hour = payment.hour().hour() - 1;
        if (margin != 0) {
            plot.bar(hour, heights[hour], heights[hour] + margin, style)
                    .faded(payment.state() == PayState.FAILED ? 0.35 : 1)
                    .tip(describing(payment, "unidad", "hora", "subir_mw", "bajar_mw", "pago_usd", "estado"))
                    .linked(payment.row(), selecting(payment));
            heights[hour] += margin;
        }
    }

    @Override
    protected String mainColumn() {
        return "pago_usd";
    }

    @Override
    protected void follow(RroPayment row) {
        plot.highlight(row.row());
    }

    @Override
    protected void turnTo(LocalDate date) {
        day.choose(date);
    }
}
