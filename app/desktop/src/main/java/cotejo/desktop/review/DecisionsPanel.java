package cotejo.desktop.review;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.filing.Root;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.market.ReviewState;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import cotejo.workbooks.report.PdfReport;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.ReviewedExport;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The questions by the money at stake, then the notes, and what is decided on each. */
final class DecisionsPanel extends Panel<ReviewedFinding> {
    private final Stepper<Shown> shown;
    private final HBox actions;
    private @Nullable Results current;

    private enum Shown implements Worded {
        QUESTIONS("review.onlyQuestions", each -> each.finding().isQuestion()),
        NOTES("review.onlyNotes", each -> !each.finding().isQuestion()),
        ALL("review.all", each -> true),
        OPEN("review.onlyOpen", ReviewedFinding::isOpen),
        DECIDED("review.onlyDecided", each -> !each.isOpen());

        private final String key;

        @SuppressWarnings("ImmutableEnumChecker") // A function with no state.
        private final Predicate<ReviewedFinding> test;

        Shown(String key, Predicate<ReviewedFinding> test) {
            this.key = key;
            this.test = test;
        }

        /** The tiles count the open and the decided alike, whichever of them are listed. */
        boolean counts(ReviewedFinding each) {
            return this == OPEN || this == DECIDED || test.test(each);
        }

        @Override
        public Message message() {
            return Message.of(key);
        }
    }

    DecisionsPanel(Shell shell) {
        super(
                shell,
                "tab.decisions",
                ReviewedFinding.TABLE,
                "decision",
                "en_juego_usd",
                "sujeto",
                "mensaje",
                "severidad",
                "fecha",
                "nota",
                "revisor",
                "hallazgo");
        shown = new Stepper<>(shell.texts(), "review.show", this::redraw);
        shown.offer(List.of(Shown.values()));
        addSelectors(
                shown,
                Controls.spacer(),
                Controls.bar(
                        Controls.button(shell.texts(), "review.workbook", Feather.UPLOAD, this::writeWorkbook),
                        Controls.button(shell.texts(), "review.pdf", Feather.PRINTER, this::writePdf)));
        actions = Controls.bar(
                Controls.button(shell.texts(), "review.accept", Feather.CHECK, () -> decide(ReviewState.ACCEPTED)),
                Controls.button(shell.texts(), "review.dispute", Feather.X, () -> decide(ReviewState.DISPUTED)),
                Controls.button(shell.texts(), "review.ask", Feather.HELP_CIRCLE, () -> decide(ReviewState.ASKED)),
                Controls.iconButton(shell.texts(), "review.reopen", Feather.ROTATE_CCW, () -> decide(ReviewState.OPEN)),
                Controls.iconButton(shell.texts(), "review.goTo", Feather.ARROW_RIGHT, this::goToSelected));
        grid.addTools(actions);
        grid.wrapText(440);
        grid.setOnOpened(this::goToSelected);
    }

    @Override
    protected boolean holds(String table) {
        return table.equals(Decisions.SHEET.name());
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<ReviewedFinding> draw(Results results, List<ReviewedFinding> byDay) {
        List<ReviewedFinding> rows = results.audit().findings().stream()
                .filter(each -> shown.value().counts(each))
                .toList();
        current = results;
        actions.setDisable(true);
        count(Message.of("review.onlyOpen"), rows, ReviewedFinding::isOpen);
        Stream.of(ReviewState.ACCEPTED, ReviewState.DISPUTED, ReviewState.ASKED)
                .forEach(state -> count(state, rows, each -> each.state() == state));
        List<Root> roots = results.audit().diagnosis().roots();
        if (!roots.isEmpty()) {
            tiles.add(Total.of(
                    roots.stream()
                            .map(root -> root.finding().atStake())
                            .filter(Quantity::isKnown)
                            .toList(),
                    stake -> stake,
                    new Term("tile.inDifferences", Measure.USD),
                    results.review().span()));
        }
        return rows.stream().filter(shown.value().test).toList();
    }

    @Override
    protected String mainColumn() {
        return "mensaje";
    }

    @Override
    protected void follow(ReviewedFinding row) {
        actions.setDisable(false);
    }

    private void count(Worded title, List<ReviewedFinding> rows, Predicate<ReviewedFinding> which) {
        tiles.add(
                title,
                shell.word(Message.of("tile.outOf")
                        .with("count", rows.stream().filter(which).count())
                        .with("all", (long) rows.size())),
                "",
                "",
                Footing.NONE,
                () -> grid.select(which, mainColumn()));
    }

    private void decide(ReviewState state) {
        List<ReviewedFinding> chosen = grid.selectedRows();
        if (!chosen.isEmpty()) {
            String earlier = chosen.size() == 1 ? Objects.toString(chosen.get(0).decided(Decisions.NOTE), "") : "";
            new SignatureDialog(shell)
                    .withNote(
                            Message.of("review.deciding")
                                    .with("count", chosen.size())
                                    .with("state", state),
                            earlier,
                            (reviewer, note) -> Audit.decide(chosen, state, note, reviewer, Now.time()),
                            Message.of("review.decided")
                                    .with("count", chosen.size())
                                    .with("state", state));
        }
    }

    private void goToSelected() {
        grid.selected().ifPresent(each -> shell.goTo(Place.InTable.of(each.finding())));
    }

    private void writeWorkbook() {
        Results results = requireNonNull(current);
        shell.save(
                "review.workbook",
                fileName(results, ".xlsx"),
                (target, progress) -> ReviewedExport.write(
                        results.review(), results.loaded().provenance(), shell.texts(), target, progress));
    }

    private void writePdf() {
        Results results = requireNonNull(current);
        shell.save(
                "review.pdf",
                fileName(results, ".pdf"),
                (target, progress) ->
                        PdfReport.write(results.review(), results.loaded().provenance(), target, progress));
    }

    private static String fileName(Results results, String extension) {
        return "revision-" + Export.fileLabel(results.review().span()) + extension;
    }
}
