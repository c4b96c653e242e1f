package cotejo.desktop.settlement;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.LineState;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.report.ClaimExport;
import cotejo.workbooks.write.ParticipantExport;
import cotejo.workbooks.write.Provenance;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.kordamp.ikonli.feather.Feather;

/** Step 5: the user's own words, and the workbook and PDF to send. */
final class ClaimPanel extends ParticipantPanel<CheckedLine> {
    /** What links to this tab name, since its table is that of step 3. */
    static final String PLACE = "reclamo";

    private final TextArea text = new TextArea();
    private final Label state = Controls.paragraph("", "muted");
    private final Button write;
    private List<?> textOf = List.of();

    ClaimPanel(Shell shell, Focus focus) {
        super(shell, "tab.claim", focus, CheckedLine.TABLE, "concepto", "diferencia_usd", "resultado", "explicacion");
        grid.wrapText(440);
        write = Controls.button(shell.texts(), "path.writeClaim", Feather.SEND, this::write);
        write.getStyleClass().add(Styles.ACCENT);
        state.setId("path-claim-state");
        text.setWrapText(true);
        text.setPrefRowCount(5);
        text.setMinHeight(110);
        addSelectors(Controls.spacer(), write);
        addBanner(state);
        addBelowSelectors(Controls.labelFor(text, shell.texts(), "path.text"), text);
    }

    @Override
    protected boolean holds(String table) {
        return table.equals(PLACE);
    }

    @Override
    List<CheckedLine> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.checked();
    }

    @Override
    List<CheckedLine> draw(Remuneration view, List<CheckedLine> rows) {
        boolean oneMonth = view.review().span().months().size() == 1;
        boolean differs = oneMonth && rows.stream().anyMatch(each -> each.state() == LineState.DIFFERS);
        write.setDisable(!differs);
        state.setText(
                onceComputed(differs ? "path.claimHint" : oneMonth ? "path.nothingToClaim" : "bad.claimOfOneMonth"));
        // What is being typed outlives a change to the case.
        List<?> whose = List.of(view.participant(), view.review().span(), Claim.storedText(view));
        if (!whose.equals(textOf)) {
            textOf = whose;
            text.setText(Claim.storedText(view));
        }
        return rows.stream().filter(each -> each.filed().isKnown()).toList();
    }

    @Override
    protected String mainColumn() {
        return "diferencia_usd";
    }

    private void write() {
        Remuneration view = view();
        String words = text.getText();
        Provenance provenance =
                requireNonNull(shell.session().results().get()).loaded().provenance();
        shell.dialogs()
                .pickToSave(
                        "path.writeClaim",
                        ParticipantExport.fileStem(
                                        view.participant(), view.review().span()) + "-reclamo.xlsx")
                .ifPresent(target -> shell.session()
                        .worker()
                        .run(progress -> ClaimExport.write(Claim.of(view, words), provenance, target), pdf -> {
                            Runnable tell = () -> shell.say(Message.of("claim.written")
                                    .with("workbook", target.toString())
                                    .with("pdf", pdf.toString()));
                            if (Names.trim(words).equals(Claim.storedText(view))) {
                                tell.run();
                            } else {
                                edit(snapshot -> Claim.storing(view, words, Now.time()), tell);
                            }
                        }));
    }
}
