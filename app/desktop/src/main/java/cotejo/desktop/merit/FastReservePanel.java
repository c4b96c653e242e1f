package cotejo.desktop.merit;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Decimals;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.market.RraState;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A day's fast-reserve list by FPON, cut at the need. */
final class FastReservePanel extends DayPanel<RraEntry> {
    private final Plot plot = addPlot("fast-reserve-list");

    FastReservePanel(Shell shell) {
        super(
                shell,
                "tab.fastReserve",
                RraEntry.TABLE,
                RraEntry::day,
                "posicion",
                "unidad",
                "rechazo",
                "fpon",
                "ofertada_kw",
                "asignada_kw",
                "pago_usd",
                "multa_usd",
                "estado",
                "precio_ofertado",
                "minutos",
                "participante");
    }

    @Override
    protected List<RraEntry> drawDay(Results current, LocalDate day, List<RraEntry> rows) {
        RraDay chosen = current.rows(RraDay.TABLE).stream()
                .filter(each -> each.day().equals(day))
                .findFirst()
                .orElseThrow();
        Stream.of(chosen.need(), chosen.assigned(), chosen.shortfall(), chosen.payments(), chosen.penalties())
                .forEach(tiles::add);

        plot.reset(shell.text("plot.fastReserve"), shell.text("axis.cumulativeKw"), heading("fpon"));
        double from = 0;
        for (RraEntry entry : chosen.entries()) {
            // Units that the list passes over take no room, so that the cut falls exactly at the need.
            if (entry.position() != null
                    && entry.state() != RraState.UNAVAILABLE
                    && entry.state() != RraState.DEFAULTED) {
                double cut = from + entry.assigned().result().orElse(0.0);
                double until = from + entry.offered().value();
                box(entry, from, cut, Plot.colour(0));
                box(entry, cut, until, "idle");
                from = until;
            }
        }
        plot.key(Plot.colour(0), shell.text("column.asignada_kw"));
        plot.key("idle", shell.text("plot.notAssigned"));
        chosen.need().result().ifPresent(need -> plot.vertical(need, "rule-main", shell.text("column.necesidad_kw")));
        return chosen.entries();
    }

    private void box(RraEntry entry, double from, double until, String style) {
        if (Decimals.exceeds(until, from)) {
            plot.box(from, until, 0, entry.factor().value(), style)
                    .tip(describing(entry, "unidad", "fpon", "ofertada_kw", "asignada_kw"))
                    .linked(entry.unit().code(), selecting(entry));
        }
    }

    @Override
    protected String mainColumn() {
        return "pago_usd";
    }

    @Override
    protected void follow(RraEntry row) {
        plot.highlight(row.unit().code());
    }
}
