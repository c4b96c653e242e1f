package cotejo.desktop.shell;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.inputs.Days;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Snapshot;
import java.time.YearMonth;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** The period under review: a step back or forward, any month that has data, its seasonal year, or one of its days. */
final class PeriodPicker extends HBox {
    private final Shell shell;
    private final MenuButton chosen = new MenuButton();
    private Span span = new Span.SeasonalYear(2025);
    private Snapshot snapshot = Snapshot.EMPTY;

    PeriodPicker(Shell shell) {
        super(2);
        this.shell = shell;
        chosen.setId("period");
        chosen.setAccessibleHelp(shell.text("header.period"));
        chosen.setMinWidth(170);
        chosen.setOnShowing(event -> fill());
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        Controls.iconButton(
                                shell.texts(),
                                "header.earlier",
                                Feather.CHEVRON_LEFT,
                                () -> shell.session().setSpan(span.shifted(-1))),
                        chosen,
                        Controls.iconButton(
                                shell.texts(),
                                "header.later",
                                Feather.CHEVRON_RIGHT,
                                () -> shell.session().setSpan(span.shifted(1))));
    }

    void show(Review review) {
        span = review.span();
        snapshot = review.snapshot();
        chosen.setText(StringUtils.capitalize(shell.word(span)));
    }

    private void fill() {
        YearMonth month = YearMonth.from(span.first());
        Menu days = new Menu(shell.text("header.oneDay"));
        new Span.OneMonth(month).days().forEach(day -> days.getItems().add(item(new Span.OneDay(day))));
        chosen.getItems()
                .setAll(Stream.concat(Days.monthsWithData(snapshot).stream(), Stream.of(month))
                        .distinct()
                        .sorted()
                        .map(each -> item(new Span.OneMonth(each)))
                        .toList());
        chosen.getItems().addAll(new SeparatorMenuItem(), item(span.seasonalYear()), days);
    }

    private MenuItem item(Span option) {
        MenuItem item = new MenuItem(StringUtils.capitalize(shell.word(option)));
        item.setOnAction(event -> shell.session().setSpan(option));
        return item;
    }
}
