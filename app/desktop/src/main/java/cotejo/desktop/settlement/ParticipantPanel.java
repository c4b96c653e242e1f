package cotejo.desktop.settlement;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A panel about the one participant that its screen is focused on. Its rows are computed when it is shown. */
abstract class ParticipantPanel<R> extends Panel<R> {
    protected final Focus focus;

    private final SearchableComboBox<ParticipantCode> picker = new SearchableComboBox<>();
    private final Fetched<List<R>> fetched;
    private @Nullable Results shown;
    private boolean computing;

    ParticipantPanel(Shell shell, String key, Focus focus, ResultTable<R> table, String... columns) {
        super(shell, key, table, columns);
        this.focus = focus;
        this.fetched = new Fetched<>(shell, this::redraw);
        Label label = Controls.label(shell.text("column.participante"), "field-label");
        label.setLabelFor(picker);
        label.setMinWidth(Region.USE_PREF_SIZE);
        picker.setId(Controls.idOf(key) + "-participant");
        picker.setPrefWidth(190);
        picker.setMinWidth(120);
        picker.valueProperty().addListener((property, old, chosen) -> {
            if (chosen != null) {
                focus.participant.set(chosen);
            }
        });
        focus.participant.addListener((property, old, chosen) -> invalidate());
        addSelectors(Controls.bar(label, picker));
    }

    /** Runs on the worker. */
    abstract List<R> compute(Remuneration view, Optional<OtherPrice> price);

    abstract List<R> draw(Remuneration view, List<R> rows);

    /** Of the results and the participant on show. */
    final Remuneration view() {
        return new Remuneration(requireNonNull(shown).review(), requireNonNull(focus.participant.get()));
    }

    /** Rows that are still being computed are not known to be none. */
    final String onceComputed(String key) {
        return shell.text(computing ? "export.computing" : key);
    }

    /** Makes it a step of the path, with its own actions and the way to the table of the next. */
    final void guide(String next, Node... actions) {
        Button button = Controls.button(
                shell.texts(),
                "path.next",
                Feather.ARROW_RIGHT,
                () -> shell.goTo(new Place.InTable(next, null, null, "")));
        button.setId(Controls.idOf(key()) + "-next");
        addSelectors(actions);
        addSelectors(Controls.spacer(), button);
    }

    final void edit(Session.Editing editing, Runnable onDone) {
        shell.session()
                .edit(
                        editing,
                        onDone,
                        refusal -> shell.dialogs().tell(Message.of("dialog.refused"), refusal.problems()));
    }

    final void offerExports() {
        ParticipantExports exports = new ParticipantExports(shell);
        Button one = Controls.button(
                shell.texts(),
                "remuneration.export",
                Feather.UPLOAD,
                () -> exports.writeOne(requireNonNull(shown), requireNonNull(focus.participant.get())));
        Button each = Controls.button(
                shell.texts(),
                "remuneration.exportEach",
                Feather.USERS,
                () -> exports.writeEach(requireNonNull(shown)));
        Stream.of(one, each).forEach(button -> button.setId(Controls.idOf(key()) + "-" + button.getId()));
        addSelectors(Controls.spacer(), Controls.bar(one, each));
    }

    @Override
    protected final List<R> rowsOf(Results current) {
        List<ParticipantCode> all = current.participants();
        shown = current;
        if (all.isEmpty()) {
            return List.of();
        }
        ParticipantCode chosen = focus.participant.get();
        if (chosen == null || !all.contains(chosen)) {
            // Most who come here are generators.
            chosen = Remuneration.likeliest(current.review())
                    .filter(all::contains)
                    .orElse(all.get(0));
            focus.participant.set(chosen);
        }
        if (!all.equals(picker.getItems())) {
            picker.setItems(FXCollections.observableArrayList(all));
        }
        picker.setValue(chosen);
        Remuneration view = new Remuneration(current.review(), chosen);
        Optional<OtherPrice> price = price();
        Optional<List<R>> rows = fetched.get(List.of(current, chosen, price), progress -> compute(view, price));
        computing = rows.isEmpty();
        return rows.orElse(List.of());
    }

    @Override
    protected final boolean drawsWithNoRows() {
        return shown != null && !shown.participants().isEmpty();
    }

    @Override
    protected final List<R> draw(Results current, List<R> rows) {
        return draw(view(), rows);
    }

    private Optional<OtherPrice> price() {
        return Optional.ofNullable(focus.price.get());
    }
}
