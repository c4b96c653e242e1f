package cotejo.desktop.widgets;

import static java.util.stream.Collectors.joining;

import cotejo.desktop.session.Results;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Step;
import cotejo.rules.table.Field;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One tab of a screen: selectors, tiles and plots over one result table, whose cells open their explanations. */
public abstract class Panel<R> {
    protected final Shell shell;
    protected final Tiles tiles;
    protected final DataGrid<R> grid;

    private final String key;
    private final ResultTable<R> table;
    private final StackPane root = new StackPane();
    private final ScrollingColumn content = new ScrollingColumn(6);
    private final HBox selectors = Controls.bar();
    private final VBox top = new VBox(4, selectors);
    private final HBox plots = new HBox();
    private final Fetched<Results> awaited;
    private @Nullable Results results;
    private List<String> shownColumns = List.of();
    private List<Panel<?>> beside = List.of();
    private boolean stale;
    private Place.@Nullable InTable destination;

    /** {@code columns} names the fields to show, in order; with none, all of them. */
    protected Panel(Shell shell, String key, ResultTable<R> table, String... columns) {
        this.shell = shell;
        this.key = key;
        this.table = table;
        this.tiles = new Tiles(shell);
        this.awaited = new Fetched<>(shell, this::arrive);
        this.grid = new DataGrid<>(
                shell,
                Controls.idOf(key) + "-grid",
                row -> table.key().stream()
                        .map(field -> String.valueOf(field.valueOf(row)))
                        .toList());
        showColumns(
                columns.length == 0 ? table.fields().stream().map(Field::name).toList() : List.of(columns));
        grid.setName(shell.word(table));
        grid.keepRows();
        grid.setOnSelected(this::selected);
        grid.setOnOpened(() -> shell.showWhy(true));
        selectors.setSpacing(16);
        selectors.managedProperty().bind(Bindings.isNotEmpty(selectors.getChildren()));
        content.getStyleClass().add("panel");
        content.getChildren().addAll(top, tiles, grid);
        VBox.setVgrow(grid, Priority.ALWAYS);
    }

    /** Fills the selectors, tiles and plots from the table's rows. Returns the rows to list. */
    protected abstract List<R> draw(Results current, List<R> rows);

    /** The column that explains a row as a whole. */
    protected abstract String mainColumn();

    protected void explain(Step step) {
        shell.keepExplained(step);
    }

    /** Called when a row is selected, for the plots to follow. */
    protected void follow(R row) {}

    /** Called before a place is looked for among the rows. */
    protected void turnTo(LocalDate day) {}

    /** Otherwise a panel with no rows says which sheets it needs, and is not drawn. */
    protected boolean drawsWithNoRows() {
        return false;
    }

    /** For a step of a path that the case is already past, on which its screen does not open. */
    protected boolean isDone(Results current) {
        return false;
    }

    /** The rows that belong on this panel. */
    protected List<R> rowsOf(Results current) {
        return current.rows(table);
    }

    /** What the rows rest on, for a tile that counts them. */
    protected Footing footingOf(List<R> rows) {
        return Footing.of(table.field(mainColumn()).stream()
                .flatMap(field -> rows.stream().flatMap(row -> field.explain(row).stream()))
                .toList());
    }

    /** Whether a row is the one that a finding's subject names. */
    protected boolean isAbout(R row, String subject) {
        return table.key().stream()
                .anyMatch(field -> field.plain(row, shell.texts()).equals(subject));
    }

    /** Whether links to a table lead here. */
    protected boolean holds(String tableName) {
        return table.name().equals(tableName);
    }

    protected final void showColumns(List<String> names) {
        if (!names.equals(shownColumns)) {
            shownColumns = names;
            grid.setColumns(names.stream()
                    .map(name -> GridColumn.of(table.field(name).orElseThrow(), shell.texts()))
                    .toList());
        }
    }

    /** A line of words or controls across the top, above the tiles. */
    protected final void addBanner(Node banner) {
        top.getChildren().add(banner);
    }

    /** For a panel with no plots. */
    protected final void addBelowSelectors(Node... nodes) {
        content.getChildren().addAll(1, List.of(nodes));
    }

    /** Draws again now if it is on show, and otherwise when it next is. */
    protected final void invalidate() {
        if (!stale) {
            stale = true;
            // Later, so that a change made while drawing does not draw within it.
            Platform.runLater(() -> {
                if (stale && isOnShow()) {
                    redraw();
                }
            });
        }
    }

    private boolean isOnShow() {
        return root.getScene() != null
                && Stream.<Node>iterate(root, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    protected final void addSelectors(Node... nodes) {
        selectors.getChildren().addAll(nodes);
    }

    protected final Plot addPlot(String id) {
        if (plots.getChildren().isEmpty()) {
            SplitPane split = new PlotsOverGrid(plots, grid);
            VBox.setVgrow(split, Priority.ALWAYS);
            content.getChildren().setAll(top, tiles, split);
        }
        Plot plot = new Plot(id);
        HBox.setHgrow(plot, Priority.ALWAYS);
        plots.getChildren().add(plot);
        return plot;
    }

    /** Draws again, after a selector has changed. */
    protected final void redraw() {
        if (results == null) {
            return;
        }
        Results current = results;
        if (current.awaits(table)) {
            awaited.get(List.of(current), progress -> current.computing(table));
            root.getChildren().setAll(Controls.label(shell.text("panel.computing"), "muted"));
            return;
        }
        List<R> rows = rowsOf(results);
        stale = false;
        boolean empty = rows.isEmpty() && !drawsWithNoRows();
        Node face = empty
                ? new EmptyNotice(
                        shell,
                        table,
                        beside.stream()
                                .filter(panel -> !panel.hasSomething(current))
                                .<ResultTable<?>>map(panel -> panel.table)
                                .toList(),
                        current.review())
                : content.scroller();
        if (!root.getChildren().contains(face)) {
            root.getChildren().setAll(face);
        }
        tiles.clear();
        tiles.countOver(new Lazy<>(() -> footingOf(rows))::get);
        List<R> listed = empty ? rows : draw(results, rows);
        plots.getChildren().forEach(plot -> ((Plot) plot).done());
        grid.setRows(listed);
    }

    /** A tile that counts some of the rows, and selects the first of them. */
    protected final void addCountTile(Worded title, List<R> rows, Predicate<R> which, String column) {
        tiles.add(title, shell.word(rows.stream().filter(which).count()), "", "", () -> grid.select(which, column));
    }

    /** What a click on a row's mark does. */
    protected final Runnable selecting(R row) {
        return () -> grid.select(row::equals, mainColumn());
    }

    /** A row's values in some columns, for a tooltip. */
    protected final Supplier<String> describing(R row, String... columns) {
        return () -> Stream.of(columns)
                .map(name -> GridColumn.of(table.field(name).orElseThrow(), shell.texts()))
                .map(column ->
                        column.heading() + ": " + column.format(column.value().apply(row), shell.texts()))
                .collect(joining("\n"));
    }

    /** A column's heading, with its unit, for an axis. */
    protected final String heading(String column) {
        return shell.word(table.field(column).orElseThrow().heading());
    }

    protected final String key() {
        return key;
    }

    /** The panels of its screen, whose needs it lists with its own. */
    final void setBeside(List<Panel<?>> panels) {
        beside = panels;
    }

    /** Without computing anything more. */
    final boolean hasSomething(Results current) {
        return drawsWithNoRows() || !current.lacksRows(table);
    }

    public final Node node() {
        return root;
    }

    public final void show(Results current) {
        if (current != results || stale) {
            results = current;
            redraw();
        }
    }

    private void arrive() {
        redraw();
        Place.InTable place = destination;
        destination = null;
        if (place != null) {
            goTo(place);
        }
    }

    public final void goTo(Place.InTable place) {
        if (results != null && results.awaits(table)) {
            destination = place;
            return;
        }
        LocalDate day = place.day();
        if (day != null) {
            turnTo(day);
        }
        Predicate<R> ofSubject = row -> !place.subject().isEmpty() && isAbout(row, place.subject());
        Predicate<R> ofDay =
                row -> table.key().stream().anyMatch(field -> day != null && day.equals(field.valueOf(row)));
        Predicate<R> ofHour = row -> table.field("hora")
                .map(field -> Objects.equals(field.valueOf(row), place.hour()))
                .orElse(false);
        // The closest match that there is.
        for (Predicate<R> match :
                List.of(ofSubject.and(ofDay).and(ofHour), ofSubject.and(ofDay), ofSubject, ofDay.and(ofHour), ofDay)) {
            if (grid.select(match, shownColumns.contains(place.column()) ? place.column() : mainColumn())) {
                return;
            }
        }
    }

    private void selected(R row, String column) {
        table.field(column)
                .flatMap(field -> field.explain(row))
                .or(() -> table.field(mainColumn()).flatMap(field -> field.explain(row)))
                .ifPresent(this::explain);
        follow(row);
    }
}
