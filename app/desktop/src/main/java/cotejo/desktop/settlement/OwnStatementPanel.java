package cotejo.desktop.settlement;

import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Audit;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.filing.FilingScope;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.Span;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.remuneration.StatementEntry;
import cotejo.rules.remuneration.WaterfallStep;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Change;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Step 3: a participant's lines, beside those of the operator's statement as the user types or pastes them. */
final class OwnStatementPanel extends ParticipantPanel<CheckedLine> {
    private final ComboBox<Concept> concept = new ComboBox<>();
    private final TextField amount = new TextField();
    private final CheckBox partial = new CheckBox();
    private final Button remove;
    private final HBox form;

    OwnStatementPanel(Shell shell, Focus focus) {
        super(shell, "tab.ownStatement", focus, CheckedLine.TABLE);
        grid.wrapText(330);
        concept.setConverter(Controls.converter(shell::word));
        concept.setPrefWidth(255);
        amount.setPrefWidth(110);
        amount.setOnAction(event -> type());
        partial.setId("path-partial");
        partial.setWrapText(true);
        partial.setMnemonicParsing(false);
        partial.setOnAction(event -> {
            Change change = FilingScope.choosing(month(), partial.isSelected(), Now.time());
            edit(snapshot -> change, () -> {});
        });
        remove = Controls.iconButton(
                shell.texts(),
                "path.remove",
                Feather.TRASH_2,
                () -> grid.selected().ifPresent(row -> {
                    StatementEntry entry = entry();
                    edit(snapshot -> entry.without(row.concept(), snapshot), () -> {});
                }));
        form = Controls.bar(
                Controls.labelFor(concept, shell.texts(), "path.concept"),
                concept,
                Controls.labelFor(amount, shell.texts(), "path.amount"),
                amount,
                Controls.button(shell.texts(), "path.add", Feather.PLUS, this::type),
                Controls.button(shell.texts(), "path.paste", Feather.CLIPBOARD, this::paste),
                remove);
        guide(WaterfallStep.TABLE.name());
        addBanner(Controls.paragraph(shell.text("path.statementHint"), "muted"));
        addBanner(form);
        addBanner(partial);
    }

    @Override
    protected boolean holds(String table) {
        return super.holds(table) || table.equals(Remuneration.TABLE.name());
    }

    @Override
    List<CheckedLine> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.checked();
    }

    @Override
    List<CheckedLine> draw(Remuneration view, List<CheckedLine> rows) {
        Span span = view.review().span();
        boolean oneMonth = span.months().size() == 1;
        List<CheckedLine> compared =
                rows.stream().filter(each -> each.difference().isKnown()).toList();
        showColumns(Stream.of("mes", "concepto", "calculado_usd", "informado_usd", "diferencia_usd", "nota")
                .skip(oneMonth ? 1 : 0)
                .toList());
        Controls.setShown(form, oneMonth);
        remove.setDisable(true);
        offerConcepts(rows);
        Optional<FilingScope> scope = Audit.of(view.review()).diagnosis().scopes().stream()
                .filter(each -> oneMonth && each.table().equals(StatementLine.TABLE))
                .findFirst();
        Controls.setShown(partial, scope.isPresent());
        scope.ifPresent(each -> {
            partial.setSelected(each.partial());
            partial.setText(shell.word(Message.of("path.partial")));
        });
        if (!rows.isEmpty() && compared.isEmpty()) {
            tiles.add(
                    Message.of("tile.net"),
                    ParticipantTotal.total(rows.stream().map(CheckedLine::line).toList(), view.participant(), span));
        }
        if (!compared.isEmpty()) {
            Total computed = ParticipantTotal.total(
                    compared.stream().map(CheckedLine::line).toList(), view.participant(), span);
            Footing footing = computed.figure().footing();
            addToTheCent(Message.of("tile.compared"), computed, footing);
            // The operator's figure is neither measured nor programmed.
            addToTheCent(
                    CheckedLine.FILED,
                    Total.of(compared, CheckedLine::filed, CheckedLine.FILED, view.participant(), span),
                    Footing.NONE);
            addToTheCent(
                    CheckedLine.DIFFERENCE,
                    Total.of(compared, CheckedLine::difference, CheckedLine.DIFFERENCE, view.participant(), span),
                    footing);
        }
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "calculado_usd";
    }

    @Override
    protected void follow(CheckedLine row) {
        focus.concept.set(row.concept());
        concept.setValue(row.concept());
        remove.setDisable(!row.filed().isKnown());
    }

    /** So that the third tile is seen to be the difference of the other two. */
    private void addToTheCent(Worded title, Total total, Footing footing) {
        tiles.add(
                title,
                Numerals.fixed(total.figure().value(), 2),
                shell.word(Measure.USD),
                total.completeness() == Completeness.PARTIAL && footing.isWhole() ? shell.text("grid.incomplete") : "",
                footing,
                () -> shell.explain(total.figure()));
    }

    /** Its own first, and among those the first that still lacks the operator's figure is chosen. */
    private void offerConcepts(List<CheckedLine> rows) {
        List<Concept> order = Stream.concat(rows.stream().map(CheckedLine::concept), Stream.of(Concept.values()))
                .distinct()
                .toList();
        concept.getItems().setAll(order);
        concept.setValue(rows.stream()
                .filter(each -> !each.filed().isKnown())
                .map(CheckedLine::concept)
                .findFirst()
                .orElse(order.get(0)));
    }

    private void type() {
        enter(shell.word(concept.getValue()) + " " + amount.getText());
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (text.lines().limit(1).anyMatch(heading -> Names.fold(heading).contains(Participants.PARTICIPANT.name()))) {
            shell.paste(text, FiledStatement.SHEET);
        } else {
            enter(text);
        }
    }

    private void enter(String lines) {
        StatementEntry entry = entry();
        edit(snapshot -> entry.read(lines, snapshot, Now.time()), amount::clear);
    }

    private StatementEntry entry() {
        return new StatementEntry(month(), view().participant());
    }

    private YearMonth month() {
        return YearMonth.from(view().review().span().first());
    }
}
