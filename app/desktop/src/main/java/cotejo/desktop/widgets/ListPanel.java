package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import cotejo.rules.table.ResultTable;
import java.util.List;

/** A panel that is only its table. */
public final class ListPanel<R> extends Panel<R> {
    private final String mainColumn;

    public ListPanel(Shell shell, String key, ResultTable<R> table, String mainColumn) {
        this(shell, key, table, mainColumn, List.of());
    }

    /** With only some of the table's columns. */
    public ListPanel(Shell shell, String key, ResultTable<R> table, String mainColumn, List<String> columns) {
        super(shell, key, table, columns.toArray(String[]::new));
        this.mainColumn = mainColumn;
    }

    @Override
    protected List<R> draw(Results current, List<R> rows) {
        return rows;
    }

    @Override
    protected String mainColumn() {
        return mainColumn;
    }
}
