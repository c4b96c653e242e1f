package cotejo.desktop.merit;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.desktop.widgets.TechnologyColours;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.Technology;
import cotejo.rules.merit.BandDemand;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stepped supply curve of a day and band, with the demand on it. */
final class EnergyPanel extends Panel<MeritEntry> {
    private final Plot plot = addPlot("supply-curve");
    private final Stepper<LocalDate> day;
    private final Stepper<Band> band;

    EnergyPanel(Shell shell) {
        super(
                shell,
                "tab.energy",
                MeritEntry.TABLE,
                "posicion",
                "unidad",
                "tecnologia",
                "cvg",
                "costo_referido",
                "neta_mw",
                "acumulado_mw",
                "costo_publicado",
                "fundamento");
        day = new Stepper<>(shell.texts(), "control.day", this::redraw);
        band = new Stepper<>(shell.texts(), "control.band", this::redraw);
        band.offer(List.of(Band.values()));
        band.choose(Band.PEAK);
        addSelectors(day, band);
    }

    @Override
    protected List<MeritEntry> draw(Results current, List<MeritEntry> rows) {
        day.offer(rows.stream().map(MeritEntry::day).distinct().toList());
        List<MeritEntry> list = rows.stream()
                .filter(entry -> entry.band() == band.value() && entry.day().equals(day.value()))
                .toList();
        List<MeritEntry> curve = list.stream()
                .takeWhile(entry -> entry.runningTotal().isKnown())
                .filter(entry -> entry.netPower().exceeds(0))
                .toList();
        plot.reset(shell.text("plot.supply"), heading("acumulado_mw"), shell.word(Measure.USD_PER_MWH));
        for (MeritEntry entry : curve) {
            double total = entry.runningTotal().value();
            plot.box(
                            total - entry.netPower().value(),
                            total,
                            0,
                            entry.cost().value(),
                            TechnologyColours.of(technology(entry)))
                    .tip(describing(entry, "unidad", "costo_referido", "neta_mw"))
                    .linked(entry.unit().code(), selecting(entry));
        }
        curve.stream()
                .map(EnergyPanel::technology)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(technology -> plot.key(TechnologyColours.of(technology), shell.word(technology)));
        if (!list.isEmpty()) {
            tiles.add(Message.of("tile.supply"), list.get(list.size() - 1).runningTotal());
        }
        current.review().demandIn(day.value(), band.value()).ifPresent(demand -> drawDemand(demand, curve));
        return list;
    }

    private void drawDemand(BandDemand demand, List<MeritEntry> curve) {
        boolean programmed = demand.basis() == Basis.PROGRAMME;
        Message mean = programmed
                ? Message.of("tile.programmedMean")
                : demand.mean().term().message();
        Message peak = programmed
                ? Message.of("tile.programmedPeak")
                : demand.peak().term().message();
        tiles.add(mean, demand.mean());
        tiles.add(peak, demand.peak());
        if (demand.peak().isKnown()) {
            plot.vertical(demand.mean().value(), "rule-dashed", shell.word(mean));
            plot.vertical(demand.peak().value(), "rule-main", shell.word(peak));
            curve.stream()
                    .filter(entry -> !demand.peak().exceeds(entry.runningTotal()))
                    .findFirst()
                    .ifPresent(
                            entry -> tiles.add(Message.of("tile.costAtPeak"), entry.cost(), false, selecting(entry)));
        }
    }

    @Override
    protected String mainColumn() {
        return "costo_referido";
    }

    @Override
    protected void follow(MeritEntry row) {
        plot.highlight(row.unit().code());
    }

    @Override
    protected void turnTo(LocalDate date) {
        day.choose(date);
    }

    private static @Nullable Technology technology(MeritEntry entry) {
        return entry.unit().find(Units.TECHNOLOGY).orElse(null);
    }
}
