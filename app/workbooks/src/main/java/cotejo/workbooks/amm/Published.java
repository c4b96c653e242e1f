package cotejo.workbooks.amm;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ProgrammeState;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rows taken from one programme. A cell that cannot be read is left empty, with a notice. */
final class Published {
    private static final Column<Double> ANY_NUMBER = Column.number("valor", Measure.RATIO, Limits.ANY);

    private final Publication publication;
    private final LocalDate day;
    private final Origin dayOrigin;
    private final Report report;
    private final List<Row> rows = new ArrayList<>();
    private final Set<List<?>> descriptive = new HashSet<>();
    private final IdentityHashMap<Grid, CellReader> readers = new IdentityHashMap<>();

    Published(Publication publication, Origin dayOrigin, Report report) {
        this.publication = publication;
        this.day = publication.date();
        this.dayOrigin = dayOrigin;
        this.report = report;
    }

    LocalDate day() {
        return day;
    }

    Report report() {
        return report;
    }

    Programme programme() {
        return new Programme(publication, rows);
    }

    /** A row for the programme's own day alone. */
    Row.Builder row(Sheet sheet) {
        return row(sheet, day, dayOrigin);
    }

    Row.Builder row(Sheet sheet, LocalDate on, Origin origin) {
        Row.Builder row = Row.programmed(sheet, publication);
        Stream.of(Common.DAY, Common.FROM, Common.UNTIL)
                .filter(sheet.columns()::contains)
                .forEach(column -> row.set(column, on, origin));
        return row;
    }

    Row.Builder row(Sheet sheet, GridPlace unit) {
        return row(sheet).set(Units.UNIT, new UnitCode(unit.text()), unit.origin());
    }

    void add(Row.Builder row) {
        rows.add(row.build());
    }

    /** For lists that no amount rests on: a repeat is noted, and does not cost the analyst the whole programme. */
    void addDescriptive(Row.Builder builder, GridPlace spot) {
        Row row = builder.build();
        if (descriptive.add(List.of(row.sheet(), row.key()))) {
            rows.add(row);
        } else {
            report.notice(spot.problem(Message.of("amm.repeated").with("key", row)));
        }
    }

    Row.Builder set(Row.Builder row, Column<Double> column, GridPlace spot) {
        double value = number(spot, column);
        return row.set(column, Double.isNaN(value) ? null : value, spot.origin());
    }

    double number(GridPlace spot) {
        return number(spot, ANY_NUMBER);
    }

    /** NaN for a blank cell, and for one that the column cannot hold. */
    double number(GridPlace spot, Column<?> column) {
        Cell cell = spot.cell();
        try {
            return cell.isBlank()
                    ? Double.NaN
                    : readers.computeIfAbsent(spot.grid(), CellReader::guatemalan)
                            .number(cell, column, 0);
        } catch (BadValue e) {
            report.notice(spot.problem(Message.of("amm.leftEmpty").with("cause", e.reason())));
            return Double.NaN;
        }
    }

    /** NaN for a blank cell; anything else but a number is refused. */
    static double measured(GridPlace spot) throws Refusal {
        try {
            return spot.cell().isBlank()
                    ? Double.NaN
                    : CellReader.guatemalan(spot.grid()).number(spot.cell(), ANY_NUMBER, 0);
        } catch (BadValue e) {
            throw new Refusal(List.of(spot.problem(e.reason())));
        }
    }

    LocalDateTime at(int minutes) {
        return day.atStartOfDay().plusMinutes(minutes);
    }

    static Optional<ProgrammeState> stateOf(GridPlace spot) {
        String text = spot.cell().text();
        return text.isEmpty()
                ? Optional.empty()
                : Stream.of(ProgrammeState.values())
                        .filter(state -> state.code().equalsIgnoreCase(text))
                        .findFirst();
    }
}
