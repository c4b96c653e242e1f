package cotejo.desktop.review;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Worker;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.scenario.Shift;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Winners and losers between two statements, which are computed when the panel is shown. */
abstract class ShiftsPanel extends Panel<Shift> {
    private static final int MOST_BARS = 30;

    private final Plot plot;
    private final CheckBox byConcept;
    private final Button export;
    private final Fetched<Shifts> fetched;
    private Optional<Shifts> shifts = Optional.empty();
    private Message subject = Message.of("compare.nothing");

    /** The two statements to set against each other, and what to call the comparison. */
    record Request(Message subject, Worker.Job<Shifts> job) {}

    ShiftsPanel(Shell shell, String key) {
        super(shell, key, Shift.LINES);
        plot = addPlot(Controls.idOf(key) + "-plot");
        fetched = new Fetched<>(shell, this::redraw);
        byConcept = new CheckBox(shell.text("compare.byConcept"));
        byConcept.setMinWidth(Region.USE_PREF_SIZE);
        byConcept.selectedProperty().addListener(changed -> redraw());
        export = Controls.iconButton(shell.texts(), "compare.export", Feather.UPLOAD, this::export);
        export.setId(Controls.idOf(key) + "-export");
        grid.addTools(byConcept, export);
    }

    /** Nothing if there is nothing to compare with. */
    abstract Optional<Request> request(Results current);

    @Override
    protected final boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected final List<Shift> rowsOf(Results current) {
        Optional<Request> request = request(current);
        subject = request.map(Request::subject).orElse(Message.of("compare.noRevision"));
        shifts = request.flatMap(each -> fetched.get(List.of(current, each.subject()), each.job()));
        return shifts.map(byConcept.isSelected() ? Shifts::lines : Shifts::totals)
                .orElse(List.of());
    }

    @Override
    protected final List<Shift> draw(Results current, List<Shift> rows) {
        showColumns(Stream.of("participante", "concepto", "base_usd", "otro_usd", "cambio_usd", "estado")
                .filter(name -> byConcept.isSelected() || !name.equals("concepto"))
                .toList());
        export.setDisable(shifts.isEmpty());
        List<Shift> totals = shifts.map(Shifts::totals).orElse(List.of());
        List<Shift> moved = totals.stream()
                .filter(each -> each.change().isKnown() && each.change().value() != 0)
                .toList();
        if (!totals.isEmpty()) {
            boolean lacksAPart = totals.stream().anyMatch(each -> each.completeness() != Completeness.COMPLETE);
            side(
                    "tile.winners",
                    moved.stream().filter(each -> each.change().value() > 0).toList(),
                    lacksAPart);
            side(
                    "tile.losers",
                    moved.stream().filter(each -> each.change().value() < 0).toList(),
                    lacksAPart);
        }
        List<Shift> drawn = moved.stream()
                .limit(MOST_BARS)
                .sorted(Comparator.comparingDouble(each -> -each.change().value()))
                .toList();
        plot.reset(
                shell.word(
                        shifts.isEmpty() || !moved.isEmpty()
                                ? Plot.largest(subject, drawn.size(), moved.size())
                                : Message.of(totals.isEmpty() ? "compare.nothing" : "compare.noChange")),
                heading("participante"),
                heading("cambio_usd"));
        Stacks stacks = new Stacks(
                plot, drawn.stream().map(each -> each.participant().text()).toList());
        for (int index = 0; index < drawn.size(); index++) {
            Shift row = drawn.get(index);
            stacks.add(index, row.change().value(), Plot.colour(row.change().value() > 0 ? 2 : 3))
                    .ifPresent(bar -> bar.tip(describing(row, "participante", "cambio_usd"))
                            .linked(
                                    row.participant(),
                                    () -> grid.select(
                                            each -> each.participant().equals(row.participant()), mainColumn())));
        }
        return rows;
    }

    @Override
    protected final String mainColumn() {
        return "cambio_usd";
    }

    @Override
    protected final void follow(Shift row) {
        plot.highlight(row.participant());
    }

    private void side(String title, List<Shift> shifted, boolean lacksAPart) {
        tiles.add(
                Message.of(title).with("count", (double) shifted.size()),
                Total.of(shifted, Shift::change, new Term("column.cambio_usd", Measure.USD))
                        .lacking(lacksAPart));
    }

    private void export() {
        Results results = requireNonNull(shell.session().results().get());
        Message compared = subject;
        shifts.ifPresent(shown -> shell.save(
                "compare.export",
                "comparacion-" + Export.fileLabel(results.review().span()) + ".xlsx",
                (target, progress) -> Export.write(
                        shown,
                        compared,
                        results.review(),
                        results.loaded().provenance(),
                        shell.texts(),
                        target,
                        progress)));
    }
}
