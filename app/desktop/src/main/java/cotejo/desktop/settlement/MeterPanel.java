package cotejo.desktop.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.StepWording;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Generation;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.MeterGap;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kordamp.ikonli.feather.Feather;

/** Step 2: the company's meters against the programme, and what the difference is worth. */
final class MeterPanel extends ParticipantPanel<MeterGap> {
    private final Plot plot = addPlot("remuneration-meter");
    private final Fetched<Total> effect;

    MeterPanel(Shell shell, Focus focus) {
        super(
                shell,
                "tab.meter",
                focus,
                MeterGap.TABLE,
                "fecha",
                "hora",
                "unidad",
                "programada_mwh",
                "medida_mwh",
                "desvio_mwh",
                "valor_desvio_usd");
        effect = new Fetched<>(shell, this::redraw);
        guide(
                CheckedLine.TABLE.name(),
                Controls.button(
                        shell.texts(),
                        "path.importMeter",
                        Feather.DOWNLOAD,
                        () -> shell.importFiles(Generation.SHEET)));
        addBanner(Controls.paragraph(shell.text("path.meterHint"), "muted"));
    }

    @Override
    protected boolean isDone(Results current) {
        return PlantsPanel.namesOwners(current);
    }

    @Override
    List<MeterGap> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.meter();
    }

    @Override
    List<MeterGap> draw(Remuneration view, List<MeterGap> rows) {
        Span span = view.review().span();
        NavigableMap<LocalDate, List<MeterGap>> byDay =
                rows.stream().collect(groupingBy(each -> each.hour().day(), TreeMap::new, Collectors.toList()));
        if (!rows.isEmpty()) {
            Coverage days = Coverage.of(span.days(), byDay::containsKey);
            tiles.add(Total.of(
                            rows,
                            MeterGap::programmed,
                            new Term("column.programada_mwh", Measure.MWH),
                            view.participant(),
                            span)
                    .covering(days));
            tiles.add(Total.of(
                            rows,
                            MeterGap::metered,
                            new Term("column.medida_mwh", Measure.MWH),
                            view.participant(),
                            span)
                    .covering(days));
            tiles.add(Total.of(rows, MeterGap::worth, MeterGap.WORTH, view.participant(), span)
                    .covering(days));
            effect.get(List.of(view.review(), view.participant()), progress -> view.meterEffect())
                    .ifPresent(tiles::add);
        }
        PeriodStacks stacks = new PeriodStacks(
                shell, plot, onceComputed(rows.isEmpty() ? "plot.noMeter" : "plot.meter"), Measure.MWH, span);
        List<UnitCode> units =
                rows.stream().map(MeterGap::unit).distinct().sorted().toList();
        byDay.forEach((day, ofDay) -> ofDay.stream()
                .collect(groupingBy(MeterGap::unit, TreeMap::new, Collectors.toList()))
                .forEach((unit, hours) -> {
                    Quantity total = Total.of(hours, MeterGap::difference, MeterGap.DIFFERENCE, unit, day)
                            .figure();
                    stacks.add(day, total.value(), Plot.colour(units.indexOf(unit)))
                            .ifPresent(bar -> bar.tip(() -> shell.word(Message.joining(
                                            List.of(unit, day, new StepWording(total, shell.texts()).value()))))
                                    .linked(List.of(unit, day), () -> {
                                        selecting(hours.get(0)).run();
                                        shell.explain(total);
                                    }));
                }));
        units.forEach(unit -> plot.key(Plot.colour(units.indexOf(unit)), unit.text()));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "desvio_mwh";
    }

    @Override
    protected void follow(MeterGap row) {
        plot.highlight(List.of(row.unit(), row.hour().day()));
    }
}
