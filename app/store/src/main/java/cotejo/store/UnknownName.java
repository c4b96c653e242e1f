package cotejo.store;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;

/** What is stored names a sheet or a column that this version does not declare. */
final class UnknownName extends Exception {
    private static final long serialVersionUID = 1L;

    private UnknownName(String name) {
        super(name);
    }

    static Sheet sheet(String name) throws UnknownName {
        // Declaring the filed sheets declares every result table, which a case without them need not wait for.
        return Sheets.ALL.stream()
                .filter(sheet -> sheet.name().equals(name))
                .findFirst()
                .or(() -> Catalogue.sheet(name))
                .orElseThrow(() -> new UnknownName(name));
    }

    static Column<?> column(Sheet sheet, String name) throws UnknownName {
        for (Column<?> column : sheet.columns()) {
            if (column.name().equals(name)) {
                return column;
            }
        }
        throw new UnknownName(name);
    }
}
