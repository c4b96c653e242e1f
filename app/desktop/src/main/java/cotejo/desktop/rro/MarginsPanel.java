package cotejo.desktop.rro;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.RroPayment;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A day's margins, stacked by unit: up above the axis and down below it. */
final class MarginsPanel extends DayPanel<RroPayment> {
    /** A real day has some thirty units, more than colours can tell apart. */
    private static final int NAMED_UNITS = 11;

    private final Plot plot = addPlot("rro-margins");

    MarginsPanel(Shell shell) {
        super(
                shell,
                "tab.margins",
                RroPayment.TABLE,
                payment -> payment.hour().day(),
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
                "fundamento");
    }

    @Override
    protected List<RroPayment> drawDay(Results current, LocalDate day, List<RroPayment> payments) {
        PayTiles.fill(tiles, shell, payments, new Span.OneDay(day));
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
        Stacks stacks = new Stacks(plot, Stacks.upTo(24));
        for (RroPayment payment : drawn.stream()
                .sorted(Comparator.comparingInt(
                        each -> units.indexOf(each.unit().code())))
                .toList()) {
            int rank = units.indexOf(payment.unit().code());
            String style = rank < NAMED_UNITS ? Plot.colour(rank) : "idle";
            Stream.of(payment.up().value(), -payment.down().value())
                    .flatMap(margin -> stacks.add(payment.hour().hour() - 1, margin, style).stream())
                    .forEach(bar -> bar.faded(payment.state() == PayState.FAILED ? 0.35 : 1)
                            .tip(describing(payment, "unidad", "hora", "subir_mw", "bajar_mw", "pago_usd", "estado"))
                            .linked(payment.row(), selecting(payment)));
        }
        IntStream.range(0, Math.min(NAMED_UNITS, units.size()))
                .forEach(rank -> plot.key(Plot.colour(rank), units.get(rank).text()));
        if (units.size() > NAMED_UNITS) {
            plot.key("idle", shell.text("plot.others"));
        }
        return payments;
    }

    @Override
    protected String mainColumn() {
        return "pago_usd";
    }

    @Override
    protected void follow(RroPayment row) {
        plot.highlight(row.row());
    }
}
