package cotejo.workbooks.amm;

import cotejo.rules.filing.FiledTable;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;

/** The day's totals as a programme prints them, which are filed figures like any other. */
final class PrintedTotals {
    private static final Sheet SHEET = FiledTable.sheetOf(ProgrammeDay.TABLE);

    private final Published published;
    private final Row.Builder row;
    private boolean any;

    PrintedTotals(Published published) {
        this.published = published;
        this.row = published.row(SHEET);
    }

    /** {@code name} is a column of the table {@code programa_diario}. */
    void put(String name, GridPlace spot) {
        if (spot.cell().isNumeric()) {
            row.set(
                    SHEET.columns().stream()
                            .filter(column -> column.name().equals(name))
                            .findFirst()
                            .orElseThrow(),
                    spot.cell().number(),
                    spot.origin());
            any = true;
        }
    }

    void finish() {
        if (any) {
            published.add(row);
        }
    }
}
