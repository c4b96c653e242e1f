package cotejo.desktop.subject;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Tiles;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Everything about one unit or company: its figures, its costs and offers by day, and its rows of every table and sheet. */
public final class SubjectPane extends VBox {
    private static final int MOST_LINES = 6;
    private static final List<String> OF_A_FINDING =
            List.of("sujeto", "fecha", "mensaje", "en_juego_usd", "decision", "clausula");

    private final Shell shell;
    private final Fetched<Dossier> dossier;
    private final Label title = Controls.paragraph("", "subject-title");
    private final Label facts = Controls.paragraph("", "muted");
    private final MenuButton sheets = new MenuButton();
    private final Tiles tiles;
    private final Plot costs = new Plot("subject-costs");
    private final Plot offers = new Plot("subject-offers");
    private final HBox plots = new HBox(costs, offers);
    private final ListView<Table<?>> sections = new ListView<>();
    private final BorderPane tables = new BorderPane();
    private final HBox heading;
    private @Nullable Results results;
    private String code = "";

    public SubjectPane(Shell shell) {
        super(6);
        this.shell = shell;
        this.dossier = new Fetched<>(shell, this::draw);
        this.tiles = new Tiles(shell);
        title.setId("subject-title");
        facts.setId("subject-facts");
        sheets.setId("subject-sheets");
        sheets.setText(shell.text("subject.sheets"));
        sheets.setMinWidth(Region.USE_PREF_SIZE);
        VBox words = new VBox(title, facts);
        HBox.setHgrow(words, Priority.ALWAYS);
        heading = Controls.bar(words, sheets);
        plots.setId("subject-plots");
        plots.getChildren().forEach(plot -> HBox.setHgrow(plot, Priority.ALWAYS));
        sections.setId("subject-sections");
        sections.setAccessibleText(shell.text("subject.sections"));
        sections.setCellFactory(list -> new SectionCell());
        sections.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, table) -> tables.setCenter(table == null ? null : gridOf(table)));
        tables.setLeft(sections);
        VBox.setVgrow(tables, Priority.ALWAYS);
        getStyleClass().add("panel");
    }

    public void show(Results current) {
        if (current != results) {
            results = current;
            draw();
        }
    }

    public void open(String subjectCode) {
        code = subjectCode;
        sections.getSelectionModel().clearSelection();
        draw();
    }

    private void draw() {
        Results current = results;
        Subject subject = current == null || code.isEmpty()
                ? null
                : Subject.allIn(current).stream()
                        .filter(each -> each.code().equals(code))
                        .findFirst()
                        .orElse(null);
        if (current == null || subject == null) {
            getChildren().setAll(Controls.paragraph(shell.text("subject.hint"), "muted"));
            return;
        }
        dossier.get(List.of(current, code), progress -> Dossier.of(subject, current))
                .ifPresentOrElse(
                        found -> draw(found, current),
                        () -> getChildren()
                                .setAll(Controls.paragraph(
                                        shell.word(
                                                Message.of("subject.gathering").with("subject", subject)),
                                        "muted")));
    }

    private void draw(Dossier found, Results current) {
        Span span = current.review().span();
        title.setText(shell.word(found.subject()));
        facts.setText(shell.word(factsOf(found.subject())));
        sheets.getItems().clear();
        found.sheets().forEach((sheet, listedAs) -> {
            MenuItem item = new MenuItem(sheet.name());
            item.setId("subject-" + sheet.name());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> shell.goTo(new Place.AmongRows(sheet, listedAs)));
            sheets.getItems().add(item);
        });
        tiles.clear();
        addTile(
                "subject.rroPay",
                Measure.USD,
                found,
                found.own(RroUnitTotal.TABLE, current),
                RroUnitTotal::payment,
                span);
        addTile(
                "subject.overcost",
                Measure.USD,
                found,
                found.own(ForcedTotal.TABLE, current),
                each -> each.overcost().figure(),
                span);
        addTile(
                "subject.firmOffer",
                Measure.MW,
                found,
                found.own(FirmOffer.TABLE, current),
                FirmOffer::offer,
                span.seasonalYear());
        plot(costs, "subject.costs", Measure.USD_PER_MWH, found.costs(), span);
        plot(offers, "subject.offers", Measure.USD_PER_MW_HOUR, found.offers(), span);
        Controls.setShown(plots, costs.isVisible() || offers.isVisible());
        ResultTable<?> chosen = sections.getSelectionModel().isEmpty()
                ? null
                : sections.getSelectionModel().getSelectedItem().declaration();
        sections.getItems().setAll(found.tables());
        sections.getSelectionModel()
                .select(found.tables().stream()
                        .filter(table -> chosen == null
                                ? !table.rows().isEmpty()
                                : table.declaration().equals(chosen))
                        .findFirst()
                        .orElse(found.tables().get(0)));
        getChildren().setAll(heading, tiles, plots, tables);
    }

    private static Message factsOf(Subject subject) {
        List<Object> facts = new ArrayList<>(List.of(subject.kind()));
        List<UnitCode> members = subject.units().stream()
                .map(Unit::code)
                .filter(code -> !code.text().equals(subject.code()))
                .toList();
        if (members.size() < subject.units().size()) {
            Unit unit = subject.units().get(0);
            unit.find(Units.TECHNOLOGY).ifPresent(facts::add);
            unit.find(Units.MAXIMUM_POWER)
                    .ifPresent(power -> facts.add(Message.of("subject.power").with("power", power)));
            unit.find(Units.PLANT)
                    .filter(plant -> !plant.equals(unit.code()))
                    .ifPresent(plant -> facts.add(Message.of("subject.ofPlant").with("plant", plant)));
        }
        if (!members.isEmpty()) {
            facts.add(Message.of("subject.members").with("units", members));
        }
        // With no owner given, the plant stands for one.
        subject.units().stream()
                .findFirst()
                .filter(unit -> subject.kind() != Subject.Kind.COMPANY
                        && !unit.owner().text().equals(unit.plant().text()))
                .ifPresent(unit -> facts.add(Message.of("subject.owner").with("owner", unit.owner())));
        return Message.joining(facts);
    }

    private <R> void addTile(
            String key, Measure measure, Dossier found, List<R> rows, Function<R, Quantity> figure, Span span) {
        if (!rows.isEmpty()) {
            tiles.add(Total.of(
                    rows, figure, new Term(key, measure), found.subject().code(), span));
        }
    }

    private void plot(
            Plot plot, String key, Measure measure, Map<UnitCode, Map<LocalDate, Quantity>> byUnit, Span span) {
        Controls.setShown(plot, !byUnit.isEmpty());
        int days = span.days().size();
        // A plant's units mostly share one cost and one offer, and would hide each other.
        Map<List<?>, List<UnitCode>> alike = new LinkedHashMap<>();
        byUnit.forEach((unit, figures) -> alike.computeIfAbsent(
                        List.of(
                                figures.keySet(),
                                figures.values().stream().map(Quantity::value).toList()),
                        absent -> new ArrayList<>())
                .add(unit));
        List<List<UnitCode>> drawn = alike.values().stream().limit(MOST_LINES).toList();
        Message name = alike.size() > MOST_LINES
                ? Message.of("subject.firstUnits")
                        .with("title", Message.of(key))
                        .with("count", drawn.stream().mapToInt(List::size).sum())
                        .with("all", byUnit.size())
                : Message.of(key);
        plot.reset(shell.word(name), shell.text("axis.dayOfPeriod"), shell.word(measure));
        Plot.fix(
                plot.x(),
                0,
                days + 1,
                days > 31 ? 30 : days > 1 ? 5 : 1,
                day -> day >= 1 && day <= days ? Integer.toString((int) day) : "");
        int index = 0;
        for (List<UnitCode> units : drawn) {
            UnitCode unit = units.get(0);
            String colour = Plot.colour(index++);
            byUnit.getOrDefault(unit, Map.of())
                    .forEach((day, figure) -> plot.dot(
                                    day.toEpochDay() - span.first().toEpochDay() + 1.0, figure.value(), colour)
                            .tip(() -> shell.word(Message.of("subject.point")
                                    .with("unit", units)
                                    .with("day", day)
                                    .with("value", figure.value())
                                    .with("measure", measure)))
                            .linked(figure, () -> shell.explain(figure)));
            plot.key(
                    colour,
                    units.size() == 1
                            ? unit.text()
                            : shell.word(Message.of("text.andMore")
                                    .with("first", unit)
                                    .with("count", units.size() - 1)));
        }
        // Room over the highest dot, which the axis would otherwise cut in half.
        byUnit.values().stream()
                .flatMap(figures -> figures.values().stream())
                .mapToDouble(Quantity::value)
                .max()
                .ifPresent(highest -> plot.caption(1, highest, ""));
        plot.done();
    }

    private <R> Node gridOf(Table<R> table) {
        ResultTable<R> declaration = table.declaration();
        if (table.rows().isEmpty()) {
            return Controls.paragraph(shell.text("subject.nothing"), "muted", "panel");
        }
        boolean findings = declaration.equals(ReviewedFinding.TABLE);
        DataGrid<R> grid = new DataGrid<>(shell, "subject-grid", row -> row);
        grid.setName(shell.word(declaration));
        if (findings) {
            grid.wrapText();
        }
        Stream<Field<R>> fields = findings
                ? OF_A_FINDING.stream().map(name -> declaration.field(name).orElseThrow())
                : declaration.fields().stream();
        grid.setColumns(fields.map(field -> GridColumn.of(field, shell.texts())).toList());
        grid.setRows(table.rows());
        grid.setOnSelected(
                (row, column) -> Stream.concat(declaration.field(column).stream(), declaration.values().stream())
                        .flatMap(field -> field.explain(row).stream())
                        .findFirst()
                        .ifPresent(shell::keepExplained));
        grid.setOnOpened(() -> shell.showWhy(true));
        return grid;
    }

    private final class SectionCell extends ListCell<Table<?>> {
        SectionCell() {
            // As wide as the list, so that a long title wraps.
            setPrefWidth(0);
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable Table<?> table, boolean empty) {
            super.updateItem(table, empty);
            setText(
                    table == null
                            ? null
                            : shell.word(table.declaration()) + " ("
                                    + shell.word((long) table.rows().size()) + ")");
            Controls.setVacant(this, table != null && table.rows().isEmpty());
        }
    }
}
