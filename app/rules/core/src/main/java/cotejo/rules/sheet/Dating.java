package cotejo.rules.sheet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** The columns that place a row in time. They go by name because the sheets are declared above this package. */
enum Dating {
    DAY("fecha"),
    FROM("desde"),
    UNTIL("hasta"),
    START("inicio"),
    END("fin");

    private final String name;

    Dating(String name) {
        this.name = name;
    }

    boolean names(Column<?> column) {
        return column.name().equals(name) && (column.type() == ValueType.DATE || column.type() == ValueType.DATE_TIME);
    }

    boolean isIn(Sheet sheet) {
        return column(sheet).isPresent();
    }

    Optional<LocalDate> dayOf(Row row) {
        return column(row.sheet())
                .flatMap(column -> row.find(column).map(Object.class::cast))
                .map(value -> value instanceof LocalDateTime time ? time.toLocalDate() : (LocalDate) value);
    }

    /** The row with another value here, which still points at the cell that it was read from. */
    Row with(Row row, Object value) {
        Column<?> column = column(row.sheet()).orElseThrow();
        return row.toBuilder()
                .set(column, value, row.origin(column).orElse(null))
                .build();
    }

    /** The values of a row's key, up to this column. */
    List<?> keyOf(Row row) {
        return row.key()
                .values()
                .subList(0, row.sheet().indexOf(column(row.sheet()).orElseThrow()) + 1);
    }

    private Optional<Column<?>> column(Sheet sheet) {
        for (Column<?> column : sheet.columns()) {
            if (names(column)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }
}
