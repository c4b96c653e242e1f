package cotejo.desktop.review;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.store.Revision;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;

/** The case as it stood after an earlier import, against the case now. */
final class RevisionsPanel extends ShiftsPanel {
    private final Stepper<Message> revision;
    private final CheckBox filed;

    RevisionsPanel(Shell shell) {
        super(shell, "tab.revisions");
        revision = new Stepper<>(shell.texts(), "compare.since", this::redraw);
        filed = new CheckBox(shell.text("compare.filed"));
        filed.setId("compare-filed");
        filed.setMinWidth(Region.USE_PREF_SIZE);
        filed.selectedProperty().addListener(changed -> redraw());
        addSelectors(revision, filed);
    }

    @Override
    Optional<Request> request(Results current) {
        List<HistoryEntry> active = current.state().history().stream()
                .filter(entry -> !entry.revision().undone())
                .toList();
        Map<Message, Long> earlier = new LinkedHashMap<>();
        for (int index = active.size() - 2; index >= 0; index--) {
            Revision each = active.get(index).revision();
            if (each.kind() == Revision.Kind.IMPORT) {
                earlier.put(
                        Message.joining(List.of(
                                each.number(), each.time(), active.get(index).detail())),
                        each.number());
            }
        }
        Stream.of(revision, filed).forEach(control -> Controls.setShown(control, !earlier.isEmpty()));
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        revision.offer(List.copyOf(earlier.keySet()));
        long number = requireNonNull(earlier.get(revision.value()));
        boolean asFiled = filed.isSelected();
        Review now = current.review();
        return Optional.of(new Request(
                Message.of(asFiled ? "compare.filedRevision" : "compare.revision")
                        .with("number", number),
                shell.session().reading(file -> progress -> {
                    Snapshot then = file.snapshotAt(number);
                    return asFiled
                            ? Shifts.filed(then, now.snapshot(), now.span())
                            : Shifts.computed(new Review(then, now.span()), now);
                })));
    }
}
