package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DemandHistory;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.market.Span;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;

/** The chosen consumer's records, the projection that they give, and its declaration within the band that needs no clarifying. */
final class FirmDemandPanel extends Panel<FirmDemand> {
    private final Plot plot = addPlot("demand-history");
    private int peakYear;

    FirmDemandPanel(Shell shell) {
        super(
                shell,
                "tab.firmDemand",
                FirmDemand.TABLE,
                "participante",
                "demanda_firme_kw",
                "declarada_kw",
                "proyectada_kw",
                "aclaracion",
                "tasa",
                "tasa_sin_limites");
    }

    @Override
    protected List<FirmDemand> draw(Results current, List<FirmDemand> rows) {
        int year = rows.get(0).year();
        peakYear = current.review().snapshot().rows(ProjectedPeak.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year)
                .map(row -> row.get(Common.DAY).getYear())
                .findFirst()
                .orElse(year);
        Span span = current.review().span().seasonalYear();
        tiles.add(Total.of(rows, FirmDemand::firm, new Term("column.demanda_firme_kw", Measure.KW), span));
        tiles.add(Total.of(rows, FirmDemand::projected, new Term("column.proyectada_kw", Measure.KW), span));
        tiles.add(
                Message.of("tile.toClarify"),
                shell.word(Message.of("tile.outOf")
                        .with(
                                "count",
                                rows.stream()
                                        .filter(FirmDemand::needsClarifying)
                                        .count())
                        .with("all", (long) rows.size())),
                "",
                "",
                () -> grid.select(FirmDemand::needsClarifying, "aclaracion"));
        follow(rows.get(0));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "demanda_firme_kw";
    }

    @Override
    protected void follow(FirmDemand row) {
        plot.reset(
                shell.word(Message.of("plot.demandAtPeak").with("participant", row.participant())),
                shell.text("column.anio"),
                shell.word(Measure.KW));
        plot.y().setForceZeroInRange(false);
        Plot.fix(plot.x(), row.year() - 6, Math.max(peakYear, row.year()) + 1, 1, year -> Integer.toString((int) year));
        row.records().forEach(record -> mark(record.get(Common.YEAR), record.figure(DemandHistory.POWER), 0));
        plot.key(Plot.colour(0), shell.text("plot.recorded"));
        if (row.rate().isKnown() && row.projected().isKnown()) {
            double projected = row.projected().value();
            int last = row.records().get(row.records().size() - 1).get(Common.YEAR);
            plot.box(
                            peakYear - 0.15,
                            peakYear + 0.15,
                            FirmDemand.LEAST * projected,
                            FirmDemand.MOST * projected,
                            "idle")
                    .linked(row, () -> shell.explain(row.clarifying()));
            plot.key("idle", shell.text("plot.unquestioned"));
            plot.line(
                    IntStream.rangeClosed(last, peakYear)
                            .mapToObj(year -> new Point2D(
                                    year, projected / Math.pow(1 + row.rate().value(), peakYear - year)))
                            .toList(),
                    "rule-main");
            plot.lineKey("rule-main", shell.text("column.proyectada_kw"));
        }
        if (row.declared().isKnown()) {
            int colour = row.needsClarifying() ? 3 : 2;
            mark(peakYear, row.declared(), colour);
            plot.key(Plot.colour(colour), shell.text("column.declarada_kw"));
        }
        plot.done();
    }

    private void mark(int year, Quantity power, int colour) {
        plot.dot(year, power.value(), Plot.colour(colour))
                .tip(() -> year + ": " + Numerals.fixed(power.value(), 0) + " " + shell.word(Measure.KW))
                .linked(power, () -> shell.explain(power));
    }
}
