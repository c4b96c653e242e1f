package cotejo.desktop.data;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.DataKind;
import cotejo.rules.market.Span;
import cotejo.rules.review.MapLine;
import cotejo.rules.review.Presence;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The period's days against the kinds of data: what is measured, programmed or missing, and what each gap keeps locked. */
final class MapPane extends VBox {
    private static final int LONGEST_MONTH = 31;
    private static final int DAYS_BETWEEN_LABELS = 5;

    private final Shell shell;
    private final Fetched<List<MapLine>> lines;
    private final GridPane picture = new GridPane(10, 3);
    private @Nullable Results results;

    MapPane(Shell shell) {
        super(6);
        this.shell = shell;
        this.lines = new Fetched<>(shell, this::draw);
        FlowPane legend = new FlowPane(14, 2);
        for (Presence presence : Presence.values()) {
            Label entry = Controls.label(shell.word(presence), "legend-entry");
            entry.setGraphic(swatch(presence, "map-key"));
            legend.getChildren().add(entry);
        }
        ColumnConstraints days = new ColumnConstraints(180, 320, Double.MAX_VALUE);
        ColumnConstraints words = new ColumnConstraints(200, 440, Double.MAX_VALUE);
        days.setHgrow(Priority.ALWAYS);
        words.setHgrow(Priority.ALWAYS);
        picture.getColumnConstraints()
                .addAll(
                        new ColumnConstraints(Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, Region.USE_PREF_SIZE),
                        days,
                        words,
                        new ColumnConstraints(Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, Region.USE_PREF_SIZE));
        picture.setId("case-map");
        ScrollPane scroll = new ScrollPane(picture);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(legend, scroll);
    }

    void show(Results current) {
        if (current != results) {
            results = current;
            draw();
        }
    }

    private void draw() {
        Results current = results;
        picture.getChildren().clear();
        if (current == null) {
            return;
        }
        Span span = current.review().span();
        lines.get(List.of(current), progress -> MapLine.of(current.review())).ifPresent(all -> {
            picture.addRow(
                    0,
                    Controls.label(shell.text("map.kind"), "map-heading"),
                    axis(span),
                    Controls.label(shell.text("map.unlocks"), "map-heading"));
            all.forEach(line -> add(line, span));
        });
    }

    private void add(MapLine line, Span span) {
        Sheet sheet = line.kind().sheet();
        Hyperlink name = new Hyperlink(shell.word(line.kind()));
        name.setId("map-" + sheet.name());
        name.setTooltip(Controls.wrapped(sheet.name() + ": " + shell.word(sheet)));
        name.setOnAction(event -> shell.goTo(new Place.InSheet(sheet)));
        GridPane strip = days(span);
        for (MapLine.Stretch stretch : line.stretches()) {
            Region bar = swatch(stretch.presence(), "map-stretch");
            String words = shell.word(Message.joining(List.of(stretch, stretch.presence())));
            bar.setAccessibleText(words);
            Tooltip.install(bar, Controls.wrapped(words));
            strip.add(bar, position(stretch.first(), span), 0, stretch.days(), 1);
        }
        int row = picture.getRowCount();
        picture.addRow(row, name, strip);
        if (!line.isComplete()) {
            picture.add(Controls.paragraph(shell.word(gap(line)), "map-unlocks"), 2, row);
            picture.add(actions(line.kind()), 3, row);
        }
    }

    /** A few missing days are named, since a narrow gap is hard to place by eye. */
    private static Message gap(MapLine line) {
        return line.isEmpty() || line.days(Presence.MISSING) == 0
                ? line.kind().unlocks()
                : Message.of("map.someMissing")
                        .with(
                                "days",
                                line.stretches().stream()
                                        .filter(each -> each.presence() == Presence.MISSING)
                                        .toList())
                        .with("unlocks", line.kind().unlocks());
    }

    private Node actions(DataKind kind) {
        Sheet sheet = kind.sheet();
        if (!Catalogue.IMPORTABLE.contains(sheet)) {
            return Controls.iconButton(shell.texts(), "map.import", Feather.DOWNLOAD, shell::importFiles);
        }
        Node template = Controls.iconButton(
                shell.texts(), "map.template", Feather.FILE_PLUS, () -> shell.writeTemplate(List.of(sheet)));
        template.setId("map-template-" + sheet.name());
        Node importing =
                Controls.iconButton(shell.texts(), "map.import", Feather.DOWNLOAD, () -> shell.importFiles(sheet));
        importing.setId("map-import-" + sheet.name());
        return new javafx.scene.layout.HBox(importing, template);
    }

    private Node axis(Span span) {
        GridPane axis = days(span);
        int count = span.days().size();
        for (LocalDate day : span.days()) {
            if (count > LONGEST_MONTH && day.getDayOfMonth() == 1) {
                axis.add(
                        Controls.label(
                                day.getMonth()
                                        .getDisplayName(
                                                TextStyle.NARROW,
                                                shell.texts().language().locale()),
                                "map-heading"),
                        position(day, span),
                        0,
                        day.lengthOfMonth(),
                        1);
            } else if (count <= LONGEST_MONTH && (count == 1 || day.getDayOfMonth() % DAYS_BETWEEN_LABELS == 1)) {
                Label number = Controls.label(Integer.toString(day.getDayOfMonth()), "map-heading");
                number.setMinWidth(Region.USE_PREF_SIZE);
                axis.add(number, position(day, span), 0);
            }
        }
        return axis;
    }

    private static GridPane days(Span span) {
        GridPane grid = new GridPane();
        grid.setAlignment(Pos.CENTER_LEFT);
        grid.setSnapToPixel(false);
        grid.setMinWidth(0);
        grid.setPrefWidth(0);
        ColumnConstraints day = new ColumnConstraints();
        day.setPercentWidth(100.0 / span.days().size());
        grid.getColumnConstraints()
                .addAll(java.util.Collections.nCopies(span.days().size(), day));
        return grid;
    }

    private static int position(LocalDate day, Span span) {
        return (int) (day.toEpochDay() - span.first().toEpochDay());
    }

    private static Region swatch(Presence presence, String shape) {
        Region swatch = new Region();
        swatch.getStyleClass().addAll(shape, "map-" + presence.name().toLowerCase(Locale.ROOT));
        return swatch;
    }
}
