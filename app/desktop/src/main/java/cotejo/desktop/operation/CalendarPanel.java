package cotejo.desktop.operation;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.CalendarExport;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.calendar.DueItem;
import cotejo.rules.calendar.Punctuality;
import cotejo.rules.inputs.Holidays;
import cotejo.rules.market.Span;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The period's deadlines, the soonest first, with those that were met late. */
final class CalendarPanel extends Panel<DueItem> {
    private final CheckBox daily = new CheckBox(shell.text("calendar.daily"));
    private @Nullable Results results;

    CalendarPanel(Shell shell) {
        super(
                shell,
                "tab.deadlines",
                DueItem.TABLE,
                "vence",
                "plazo",
                "estado",
                "participante",
                "presentada",
                "clausula",
                "frecuencia",
                "referencia");
        daily.setId("calendar-daily");
        daily.setMinWidth(Region.USE_PREF_SIZE);
        daily.setOnAction(event -> redraw());
        addSelectors(
                daily,
                Controls.button(shell.texts(), "calendar.ics", Feather.CALENDAR, () -> export("calendar.ics", ".ics")),
                Controls.button(
                        shell.texts(), "calendar.excel", Feather.UPLOAD, () -> export("calendar.excel", ".xlsx")),
                Controls.button(
                        shell.texts(),
                        "calendar.holidays",
                        Feather.EDIT,
                        () -> shell.goTo(new Place.InSheet(Holidays.SHEET))));
    }

    @Override
    protected List<DueItem> draw(Results current, List<DueItem> rows) {
        results = current;
        for (Punctuality state : Punctuality.values()) {
            addCountTile(state, rows, row -> row.punctuality() == state, "estado");
        }
        return rows.stream().filter(row -> row.isListed(daily.isSelected())).toList();
    }

    @Override
    protected boolean isAbout(DueItem row, String subject) {
        return row.punctuality() == Punctuality.LATE
                && subject.equals(row.deadline().code() + (row.participant() == null ? "" : "/" + row.participant()));
    }

    @Override
    protected String mainColumn() {
        return "vence";
    }

    private void export(String titleKey, String extension) {
        Results current = requireNonNull(results);
        Span.SeasonalYear year = current.review().span().seasonalYear();
        boolean withDaily = daily.isSelected();
        shell.save(
                titleKey,
                "plazos-" + year.year() + extension,
                (target, progress) ->
                        CalendarExport.write(current.loaded(), year, withDaily, shell.texts(), target, progress));
    }
}
