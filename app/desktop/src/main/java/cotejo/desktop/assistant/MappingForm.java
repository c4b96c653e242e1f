package cotejo.desktop.assistant;

import static java.util.stream.Collectors.toMap;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.MappingProposal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** The choices that make a profile: what each heading is, the values that the file lacks, and the codes to translate. */
final class MappingForm extends GridPane {
    private static final int MOST_HEADINGS = 60;
    private static final int MOST_CODES = 100;

    /** Leaves a heading to the ordinary reading, as an hour, a day or a code across. */
    private static final String AS_IS = "=";

    private final Shell shell;
    private final Runnable onChange;
    private final Sheet sheet;
    private final Map<String, ComboBox<String>> headings = new LinkedHashMap<>();
    private final Map<String, TextField> constants = new LinkedHashMap<>();
    private final Map<String, TextField> aliases = new LinkedHashMap<>();
    private final Map<String, String> otherAliases;
    private final ComboBox<String> unit;
    private final ComboBox<String> decimal;
    private final ComboBox<String> clock;
    private final ComboBox<String> dates;
    private final CheckBox negated = new CheckBox();
    private final GridPane codeTable = new GridPane(8, 4);

    MappingForm(Shell shell, List<String> fileHeadings, MappingProfile start, Runnable onChange) {
        super(8, 4);
        this.shell = shell;
        this.onChange = onChange;
        this.sheet = start.sheet();
        Mapping mapping = start.mapping();
        this.otherAliases = mapping.aliases();
        Stream.of(this, codeTable)
                .forEach(pane ->
                        pane.getColumnConstraints().addAll(new ColumnConstraints(180), new ColumnConstraints(230)));
        section("mapping.headings");
        List<String> targets = Stream.concat(Stream.of(AS_IS, ""), MappingProposal.targets(sheet).stream())
                .toList();
        for (String heading : fileHeadings.subList(0, Math.min(MOST_HEADINGS, fileHeadings.size()))) {
            headings.put(
                    Names.fold(heading),
                    choice(
                            heading,
                            targets,
                            mapping.headings().getOrDefault(Names.fold(heading), AS_IS),
                            target -> target.equals(AS_IS)
                                    ? shell.text("mapping.asIs")
                                    : target.isEmpty()
                                            ? shell.text("mapping.ignore")
                                            : shell.word(MappingProposal.captionOf(sheet, target))));
        }
        section("mapping.constants");
        Sheets.asListed(sheet).stream()
                .filter(column -> column == Common.HOUR || sheet.key().contains(column))
                .forEach(column -> constants.put(
                        column.name(),
                        field(
                                this,
                                shell.word(column.captioned()),
                                mapping.constants().getOrDefault(column.name(), ""))));
        section("mapping.doubts");
        UnaryOperator<String> worded = key -> shell.text(key.isEmpty() ? "mapping.fromFile" : key);
        unit = choice(
                shell.text("mapping.unit"),
                Stream.concat(
                                Stream.of(""),
                                Stream.of(Answers.ValueUnit.values()).map(Answers.ValueUnit::symbol))
                        .toList(),
                mapping.unit(),
                symbol -> symbol.isEmpty() ? worded.apply("") : symbol);
        Answers answers = start.answers();
        decimal = choice(
                shell.text("mapping.decimal"),
                List.of("", "import.decimalPoint", "import.decimalComma"),
                answers.decimalMark() == null
                        ? ""
                        : answers.decimalMark() == Answers.DecimalMark.POINT
                                ? "import.decimalPoint"
                                : "import.decimalComma",
                worded);
        clock = choice(
                shell.text("mapping.clock"),
                List.of("", "import.clockStart", "import.clockEnd"),
                answers.clockMark() == null
                        ? ""
                        : answers.clockMark() == Answers.ClockMark.START ? "import.clockStart" : "import.clockEnd",
                worded);
        dates = choice(
                shell.text("mapping.dates"),
                List.of("", "import.dayFirst", "import.monthFirst"),
                answers.dateOrder() == null
                        ? ""
                        : answers.dateOrder() == Answers.DateOrder.DMY ? "import.dayFirst" : "import.monthFirst",
                worded);
        negated.setSelected(mapping.negated());
        negated.selectedProperty().addListener(ticked -> onChange.run());
        line(this, shell.text("mapping.negate"), negated);
        offerAliases(new TreeSet<>(otherAliases.keySet()));
    }

    /** The codes to translate, which stand apart so that a long form does not hide them. */
    GridPane codeTable() {
        return codeTable;
    }

    /** Adds a field for each code that does not have one yet. */
    void offerAliases(SortedSet<String> codes) {
        for (String code : codes) {
            if (!aliases.containsKey(code) && aliases.size() < MOST_CODES) {
                aliases.put(code, field(codeTable, code, otherAliases.getOrDefault(code, "")));
            }
        }
    }

    MappingProfile profile(String name) {
        Map<String, String> renames = new LinkedHashMap<>();
        headings.forEach((heading, box) -> renames.put(heading, box.getValue()));
        renames.values().removeIf(AS_IS::equals);
        Map<String, String> codes = new LinkedHashMap<>(otherAliases);
        codes.keySet().removeAll(aliases.keySet());
        codes.putAll(filled(aliases));
        Answers answers = new Answers(
                decimal.getValue().isEmpty()
                        ? null
                        : decimal.getValue().equals("import.decimalPoint")
                                ? Answers.DecimalMark.POINT
                                : Answers.DecimalMark.COMMA,
                clock.getValue().isEmpty()
                        ? null
                        : clock.getValue().equals("import.clockStart")
                                ? Answers.ClockMark.START
                                : Answers.ClockMark.END,
                dates.getValue().isEmpty()
                        ? null
                        : dates.getValue().equals("import.dayFirst") ? Answers.DateOrder.DMY : Answers.DateOrder.MDY,
                null);
        return new MappingProfile(
                name,
                sheet,
                new Mapping(renames, filled(constants), codes, unit.getValue(), Set.of(), negated.isSelected()),
                answers);
    }

    private static Map<String, String> filled(Map<String, TextField> fields) {
        return fields.entrySet().stream()
                .filter(entry -> !entry.getValue().getText().isBlank())
                .collect(toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getText().strip()));
    }

    private void section(String key) {
        add(Controls.paragraph(shell.text(key), "form-section"), 0, getRowCount(), 2, 1);
    }

    private ComboBox<String> choice(String label, List<String> options, String value, UnaryOperator<String> wording) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(Controls.converter(wording));
        box.setValue(value);
        box.valueProperty().addListener(chosen -> onChange.run());
        return line(this, label, box);
    }

    private TextField field(GridPane pane, String label, String value) {
        TextField field = new TextField(value);
        field.textProperty().addListener(typed -> onChange.run());
        return line(pane, label, field);
    }

    private static <C extends Control> C line(GridPane pane, String text, C control) {
        Label label = Controls.paragraph(text);
        label.setLabelFor(control);

        control.setId((control instanceof TextField ? "value-" : "map-") + Names.fold(text));
        control.setMaxWidth(Double.MAX_VALUE);
        pane.addRow(pane.getRowCount(), label, control);
        return control;
    }
}
