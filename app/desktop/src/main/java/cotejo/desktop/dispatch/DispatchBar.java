package cotejo.desktop.dispatch;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchAccount;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Chooses what to dispatch, solves it and exports it, and says how the last one stands. */
final class DispatchBar extends VBox {
    private final Shell shell;
    private final Stepper<LocalDate> day;
    private final CheckBox week;
    private final Button solve;
    private final Button export;
    private final Label standing = Controls.paragraph("");
    private @Nullable Results results;
    private @Nullable Dispatch shown;

    DispatchBar(Shell shell, String id) {
        super(4);
        this.shell = shell;
        day = new Stepper<>(shell.texts(), "control.day", () -> {});
        week = new CheckBox(shell.text("dispatch.week"));
        week.setMinWidth(Region.USE_PREF_SIZE);
        week.setId(id + "-week");
        solve = Controls.button(shell.texts(), "dispatch.solve", Feather.PLAY, this::solve);
        solve.setId(id + "-solve");
        export = Controls.iconButton(shell.texts(), "dispatch.export", Feather.UPLOAD, this::export);
        export.setId(id + "-export");
        standing.setId(id + "-standing");
        getChildren().addAll(Controls.bar(day, week, solve, Controls.spacer(), export), standing);
    }

    void show(Results current) {
        results = current;
        Optional<Dispatch> dispatch = shell.session().dispatchOf(current);
        List<LocalDate> days =
                Setup.daysIn(current.review().snapshot(), current.review().span());
        Stream.of(day, week, solve).forEach(control -> Controls.setShown(control, !days.isEmpty()));
        if (!days.isEmpty()) {
            day.offer(days);
        }
        dispatch.filter(solved -> !solved.equals(shown)).ifPresent(solved -> {
            shown = solved;
            turnTo(solved.setup().horizon().first());
            week.setSelected(solved.setup().horizon().days().size() > 1);
        });
        export.setDisable(dispatch.isEmpty());
        standing.setText(shell.word(dispatch.map(DispatchBar::standingOf)
                .orElse(Message.of(days.isEmpty() ? "dispatch.noDays" : "dispatch.notSolved"))));
    }

    void turnTo(LocalDate date) {
        day.choose(date);
    }

    private static Message standingOf(Dispatch dispatch) {
        return Message.of("dispatch.standing")
                .with("period", dispatch.setup().horizon())
                .with("ending", dispatch.summary().ending())
                .with("verdict", new DispatchAccount(dispatch).verdict(false))
                .with("assumed", dispatch.summary().assumed());
    }

    private void solve() {
        shell.session()
                .solve(
                        week.isSelected() ? Horizon.week(day.value()) : Horizon.day(day.value()),
                        refusal -> shell.dialogs().tell(Message.of("dispatch.refused"), refusal.problems()));
    }

    private void export() {
        Results current = requireNonNull(results);
        Dispatch dispatch = requireNonNull(shown);
        shell.save(
                "dispatch.export",
                "despacho-" + dispatch.setup().horizon().first() + ".xlsx",
                (target, progress) -> Export.write(
                        dispatch.tables(),
                        new DispatchAccount(dispatch).lines(Now.time()),
                        current.review(),
                        current.loaded().provenance(),
                        shell.texts(),
                        target,
                        progress));
    }
}
