package cotejo.desktop.rro;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.StepWording;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.text.Numerals;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What RRO costs in each hour of a month. */
final class HeatMapPanel extends Panel<RroPayment> {
    private static final int SHADES = 5;

    private final Plot plot = addPlot("rro-heat-map");
    private final Stepper<YearMonth> month;

    HeatMapPanel(Shell shell) {
        super(
                shell,
                "tab.heatMap",
                RroPayment.TABLE,
                "fecha",
                "hora",
                "unidad",
                "margen_mw",
                "precio",
                "pago_usd",
                "estado",
                "motivo",
                "responsable",
                "fundamento");
        month = new Stepper<>(shell.texts(), "control.month", this::redraw);
        addSelectors(month);
    }

    @Override
    protected List<RroPayment> draw(Results current, List<RroPayment> rows) {
        month.offer(rows.stream()
                .map(payment -> YearMonth.from(payment.hour().day()))
                .distinct()
                .toList());
        List<RroPayment> payments = rows.stream()
                .filter(payment -> YearMonth.from(payment.hour().day()).equals(month.value()))
                .toList();
        PayTiles.fill(tiles, shell, payments, new Span.OneMonth(month.value()));
        SortedMap<MarketHour, RroUnitTotal.Pay> pay = new TreeMap<>();
        Rro.byHour(payments).forEach((hour, ofHour) -> pay.put(hour, RroUnitTotal.Pay.of(ofHour, hour)));
        DoubleSummaryStatistics range = pay.values().stream()
                .flatMap(each -> each.total().result().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double step = Math.max(0.01, (range.getMax() - range.getMin()) / SHADES);

        plot.reset(shell.text("plot.heatMap"), shell.text("axis.dayOfMonth"), heading("hora"));
        plot.categories(
                plot.x(),
                IntStream.rangeClosed(1, month.value().lengthOfMonth())
                        .mapToObj(Integer::toString)
                        .toList());
        Plot.fix(plot.y(), 0, 24, 6, hour -> (int) hour + ":00");
        pay.forEach((hour, each) -> {
            int day = hour.day().getDayOfMonth() - 1;
            String style = each.total()
                    .result()
                    .map(cost -> "heat-" + Math.min(SHADES - 1, (int) ((cost - range.getMin()) / step)))
                    .orElse("idle");
            plot.box(day - 0.5, day + 0.5, hour.hour() - 1, hour.hour(), style)
                    .tip(() -> shell.word(hour) + "\n" + new StepWording(each.total(), shell.texts()).value() + " · "
                            + shell.word(each.completeness()))
                    .linked(hour, () -> {
                        grid.select(payment -> payment.hour().equals(hour), mainColumn());
                        shell.explain(each.total());
                    });
        });
        for (int shade = 0; shade < SHADES && range.getCount() > 0; shade++) {
            plot.key(
                    "heat-" + shade,
                    Numerals.fixed(range.getMin() + shade * step, 0) + "–"
                            + Numerals.fixed(range.getMin() + (shade + 1) * step, 0) + " US$");
        }
        return payments;
    }

    @Override
    protected String mainColumn() {
        return "pago_usd";
    }

    @Override
    protected void follow(RroPayment row) {
        plot.highlight(row.hour());
    }
}
