package cotejo.desktop.settlement;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.remuneration.Detail;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Each participant's month, concept by concept. Opening a figure leads to its days and hours. */
final class ParticipantsPanel extends Panel<ParticipantTotal> {
    private static final int MOST_BARS = 30;

    private final Plot plot = addPlot("settlement-participants");
    private final Stepper<YearMonth> month;
    private final Focus focus;
    private final Button open;

    ParticipantsPanel(Shell shell, Focus focus) {
        super(shell, "tab.participants", ParticipantTotal.TABLE);
        this.focus = focus;
        month = new Stepper<>(shell.texts(), "control.month", this::redraw);
        addSelectors(month);
        open = Controls.button(shell.texts(), "settlement.drill", Feather.ZOOM_IN, this::drill);
        grid.addTools(open);
        grid.setOnOpened(this::drill);
    }

    @Override
    protected List<ParticipantTotal> draw(Results current, List<ParticipantTotal> rows) {
        open.setDisable(true);
        month.offer(
                rows.stream().map(each -> each.settlement().month()).distinct().toList());
        List<ParticipantTotal> totals = rows.stream()
                .filter(each -> each.settlement().month().equals(month.value()))
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(each.total().figure().result().orElse(0.0))))
                .toList();
        List<Concept> concepts = totals.stream()
                .flatMap(each -> each.lines().stream())
                .map(StatementLine::concept)
                .distinct()
                .sorted()
                .toList();
        showColumns(Stream.concat(
                        Stream.of("participante", "total_usd", "estado"),
                        concepts.stream().map(Concept::code))
                .toList());
        current.rows(ServiceTotal.TABLE).stream()
                .filter(each -> each.month().equals(month.value()))
                .sorted(Comparator.comparingDouble(
                        each -> -each.received().result().orElse(0.0)))
                .limit(5)
                .forEach(each -> tiles.add(each.service(), new Total(each.received(), each.completeness())));

        List<ParticipantTotal> drawn = totals.stream().limit(MOST_BARS).toList();
        plot.reset(
                shell.word(Plot.largest(Message.of("plot.participants"), drawn.size(), totals.size())),
                heading("participante"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(
                plot, drawn.stream().map(each -> each.participant().text()).toList());
        for (int index = 0; index < drawn.size(); index++) {
            ParticipantTotal row = drawn.get(index);
            for (StatementLine line : row.lines()) {
                stacks.add(
                                index,
                                line.amount().value(),
                                Plot.colour(line.concept().service()))
                        .ifPresent(bar -> bar.tip(describing(
                                        row, "participante", line.concept().code()))
                                .linked(
                                        row.participant(),
                                        () -> grid.select(
                                                row::equals, line.concept().code())));
            }
        }
        concepts.stream()
                .map(Concept::service)
                .distinct()
                .forEach(service -> plot.key(Plot.colour(service), shell.word(service)));
        return totals;
    }

    @Override
    protected String mainColumn() {
        return "total_usd";
    }

    @Override
    protected void follow(ParticipantTotal row) {
        open.setDisable(false);
        plot.highlight(row.participant());
    }

    private void drill() {
        grid.selected().ifPresent(row -> {
            focus.concept.set(Stream.of(Concept.values())
                    .filter(concept -> concept.code().equals(grid.selectedColumn()))
                    .findFirst()
                    .orElse(null));
            focus.participant.set(row.participant());
            shell.goTo(new Place.InTable(Detail.TABLE.name(), month.value().atDay(1), null, ""));
        });
    }
}
