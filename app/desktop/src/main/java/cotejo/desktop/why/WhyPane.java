package cotejo.desktop.why;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Notation;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Outline;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.explain.Substance;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** ¿Por qué?: one step at a time, with its clause, its formula, and its operands to go down into. */
public final class WhyPane extends VBox {
    private static final int OPERANDS_AT_A_TIME = 40;

    /** Excel's own limit on the length of a formula. */
    private static final int LONGEST_FORMULA = 8_192;

    private final Shell shell;
    private final Deque<Step> trail = new ArrayDeque<>();
    private final VBox body = new VBox(8);
    private final ScrollPane scroll = new ScrollPane(body);
    private final Button back;
    private final Button copy;
    private final Button copyFormula;

    public WhyPane(Shell shell) {
        super(6);
        this.shell = shell;
        Texts texts = shell.texts();
        back = Controls.iconButton(texts, "why.back", Feather.ARROW_LEFT, () -> {
            trail.pop();
            render();
        });
        copy = Controls.iconButton(texts, "why.copy", Feather.COPY, this::copyOutline);
        copyFormula = Controls.iconButton(
                texts, "why.copyFormula", Feather.GRID, () -> excelFormula().ifPresent(this::copied));
        setId("why");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        body.getStyleClass().add("why-body");
        VBox.setVgrow(scroll, Priority.ALWAYS);
        HBox heading = Controls.bar(
                back,
                Controls.label(texts.get("why.title"), Styles.TITLE_4),
                Controls.spacer(),
                copy,
                copyFormula,
                Controls.iconButton(texts, "why.close", Feather.X, () -> shell.showWhy(false)));
        heading.setSpacing(2);
        getChildren().addAll(heading, scroll);
        clear();
    }

    public void show(Step step) {
        trail.clear();
        open(step);
    }

    /** An explanation must never outlive the results that it came from. */
    public void clear() {
        trail.clear();
        render();
    }

    private void open(Step step) {
        trail.push(step);
        render();
    }

    private void render() {
        back.setDisable(trail.size() < 2);
        copy.setDisable(trail.isEmpty());
        copyFormula.setDisable(excelFormula().isEmpty());
        scroll.setVvalue(0);
        body.getChildren().clear();
        if (trail.isEmpty()) {
            add(Controls.paragraph(shell.text("why.hint"), "muted"));
            return;
        }
        Step asked = trail.getFirst();
        Step step = Substance.of(asked);
        StepWording wording = new StepWording(step, shell.texts());
        Label name = Controls.paragraph(wording.name(), "why-name");
        name.setTooltip(Controls.glossed(wording.name(), shell.texts()));
        add(new VBox(name, Controls.paragraph(wording.value(), "why-value")));
        add(Controls.paragraph(wording.sentence(), "why-sentence"));
        if (asked instanceof Derived figure && !figure.isKnown()) {
            figure.everyReasonUnknown().forEach(reason -> add(Controls.paragraph(shell.word(reason), "why-note")));
        }
        List<String> formula = wording.formula();
        if (!formula.isEmpty()) {
            add(Controls.paragraph(String.join("\n", formula), "why-formula"));
        }
        wording.notes().forEach(note -> add(Controls.paragraph(note, "why-note")));
        wording.footing().ifPresent(footing -> add(Controls.paragraph(footing, "why-footing")));
        wording.clause().ifPresent(clause -> add(Controls.paragraph(clause, "why-clause")));
        step.source().ifPresent(origin -> add(source(origin)));
        addOperands(step.operands(), 0);
    }

    private Node source(Origin origin) {
        if (origin instanceof Origin.ByDefault) {
            return Controls.paragraph(shell.word(origin), "why-note");
        }
        Hyperlink link = new Hyperlink(shell.word(origin), new FontIcon(Feather.EXTERNAL_LINK));
        link.setId("why-source");
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setOnAction(event -> shell.goTo(new Place.AtSource(origin)));
        return link;
    }

    private void addOperands(List<? extends Step> operands, int from) {
        int until = Math.min(operands.size(), from + OPERANDS_AT_A_TIME);
        operands.subList(from, until).forEach(operand -> add(operand(operand)));
        if (until < operands.size()) {
            Hyperlink more =
                    new Hyperlink(shell.word(Message.of("text.moreTerms").with("count", operands.size() - until)));
            more.setOnAction(event -> {
                body.getChildren().remove(more);
                addOperands(operands, until);
            });
            add(more);
        }
    }

    private Node operand(Step step) {
        StepWording wording = new StepWording(step, shell.texts());
        VBox card = new VBox(
                Controls.paragraph(wording.name() + " = " + wording.value().replace(' ', '\u00a0'), "operand-name"));
        Stream.concat(Stream.of(wording.about()).filter(about -> !about.isEmpty()), wording.source().stream())
                .forEach(line -> card.getChildren().add(Controls.paragraph(line, "operand-detail")));
        card.getStyleClass().add("operand");
        Tooltip.install(card, Controls.glossed(wording.name(), shell.texts()));
        Controls.actLikeButton(card, wording.name() + " " + wording.value(), () -> open(step));
        return card;
    }

    private void add(Node node) {
        body.getChildren().add(node);
    }

    private Optional<String> excelFormula() {
        return Optional.ofNullable(trail.peekFirst())
                .flatMap(Step::formula)
                .filter(Figure::isKnown)
                .map(formula -> "=" + Notation.forExcel(formula, operand -> Numerals.plain(operand.value())))
                .filter(formula -> formula.length() <= LONGEST_FORMULA);
    }

    private void copyOutline() {
        Step step = trail.getFirst();
        shell.session()
                .worker()
                .run(
                        progress -> {
                            StringJoiner text = new StringJoiner("\n");
                            Outline.write(step, shell.texts(), false, text::add);
                            return text.toString();
                        },
                        this::copied);
    }

    private void copied(String text) {
        Controls.copy(text);
        shell.say(Message.of("why.copied"));
    }
}
