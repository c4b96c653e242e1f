package cotejo.desktop.data;

import cotejo.desktop.widgets.GridColumn;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Common;
import cotejo.rules.sheet.ChangedValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowEdit;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Texts;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a listed sheet: one that it stores, a period of its profile or, with nothing {@code declared}, one that is worked out. */
record SheetColumn(
        String id,
        String heading,
        @Nullable Column<?> declared,
        @Nullable Interval period,
        Function<Run, ? extends @Nullable Object> value) {
    static SheetColumn stored(Column<?> column, @Nullable Interval period, String heading) {
        return new SheetColumn(InputCell.idOf(column, period), heading, column, period, run -> {
            InputCell cell = new InputCell(rowOf(run, column), column, period);
            return period == null ? cell.row().shown(column) : cell.value();
        });
    }

    static SheetColumn derived(String id, String heading, Function<Run, ? extends @Nullable Object> value) {
        return new SheetColumn(id, heading, null, null, value);
    }

    private static Row rowOf(Run run, Column<?> column) {
        return column == Common.UNTIL ? run.last() : run.first();
    }

    /** Nothing where there is nothing to edit. */
    Optional<InputCell> cellOf(Run run) {
        return Optional.ofNullable(declared)
                .map(column -> new InputCell(rowOf(run, column), column, period))
                .filter(InputCell::exists);
    }

    /** Whether it was typed over what a file said, on any of the run's days. */
    boolean isChangedIn(Run run) {
        return run.rows().stream()
                .flatMap(row -> ChangedValue.in(row).stream())
                .anyMatch(changed ->
                        InputCell.idOf(changed.column(), changed.period()).equals(id));
    }

    Optional<RowEdit.Cell> holding(String text) {
        return Optional.ofNullable(declared).map(column -> new RowEdit.Cell(column, period, text));
    }

    /** As the user would type it: a number has all its digits, and no separators. */
    String text(Run run, Texts texts) {
        Object shown = value.apply(run);
        return shown instanceof Number ? ValueType.plain(shown) : texts.word(shown);
    }

    boolean isNumeric() {
        return period != null
                || (declared != null
                        && (declared.type().kind() == ValueType.Kind.NUMBER
                                || declared.type().kind() == ValueType.Kind.INTEGER));
    }

    GridColumn<Run> forGrid() {
        Measure measure = declared == null ? Measure.COUNT : declared.term().measure();
        boolean rounded = measure.isMoney()
                || measure == Measure.MW
                || measure == Measure.MWH
                || (period != null && measure.hasSymbol());
        return new GridColumn<>(id, heading, value, isNumeric(), rounded ? measure.decimals() : -1, false);
    }
}
