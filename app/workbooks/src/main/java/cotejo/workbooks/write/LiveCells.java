package cotejo.workbooks.write;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Notation;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.Stretch;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;

/** Gives each figure of an export a cell, and a formula over the cells of its operands, down to the inputs. */
final class LiveCells {
    static final String STEPS = "Calculo";

    /** Excel takes 8,192 characters in a formula, and 255 arguments in a function. */
    private static final int MOST_RANGES = 120;

    private static final double SECONDS_A_DAY = 86_400;

    private final IdentityHashMap<Quantity, CellReference> cells = new IdentityHashMap<>();
    private final Map<List<?>, CellReference> written = new HashMap<>();
    private final CitedInputs inputs;
    private final org.apache.poi.ss.usermodel.Sheet steps;
    private final Styles styles;
    private int nextStep = 1;

    LiveCells(org.apache.poi.ss.usermodel.Sheet steps, Styles styles, CitedInputs inputs) {
        this.steps = steps;
        this.styles = styles;
        this.inputs = inputs;
        styles.headings(
                steps,
                List.of("export.figure", "export.about", "column.valor", "column.clausula", "column.nota").stream()
                        .map(Message::of)
                        .toList(),
                42,
                44,
                18,
                22,
                90);
    }

    /** Notes where a table's figures will lie, so that formulas cite those cells. Call it for every table before any is written. */
    <R> void place(Table<R> table) {
        List<Field<R>> fields = table.declaration().fields();
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < fields.size(); column++) {
                CellReference cell = new CellReference(
                        table.declaration().name(), TableSheets.HEADER_ROWS + row, column, false, false);
                figure(fields.get(column), table.rows().get(row))
                        .filter(Derived.class::isInstance)
                        .ifPresent(figure -> cells.putIfAbsent(figure, cell));
            }
        }
    }

    /** Nothing for a cell that is empty, or holds a label or a decision. */
    <R> Optional<String> formula(Field<R> field, R row, CellReference at) {
        return figure(field, row)
                .map(figure -> figure instanceof Derived derived && at.equals(cells.get(figure))
                        ? formula(derived, at.getSheetName())
                        : from(at.getSheetName(), cellOf(figure)));
    }

    private static <R> Optional<Quantity> figure(Field<R> field, R row) {
        return field.kind() != ValueType.Kind.NUMBER
                ? Optional.empty()
                : field.explain(row)
                        .filter(Quantity.class::isInstance)
                        .map(Quantity.class::cast)
                        .filter(Quantity::isKnown);
    }

    private String formula(Derived figure, String sheet) {
        if (!figure.notes().isEmpty()) {
            figure.operands().forEach(inputs::cite);
        }
        return elapsedHours(figure)
                .orElseGet(() -> Notation.forExcel(
                        figure.formula().orElseThrow(),
                        operand -> from(sheet, cellOf(operand)),
                        terms ->
                                Optional.of(sum(terms.stream().map(this::cellOf).toList(), sheet))));
    }

    /** The length of an outage follows its dates, except at an end where the window or another outage cuts it. */
    private Optional<String> elapsedHours(Derived figure) {
        return Stretch.boundsOf(figure)
                .map(bounds -> bounds.stream()
                        .map(time -> figure.operands().stream()
                                .filter(step ->
                                        step.result().filter(time::equals).isPresent())
                                .flatMap(step -> inputs.cite(step).stream())
                                .findFirst()
                                .map(CellReference::formatAsString)
                                .orElseGet(() -> "(DATE(%s,%s,%s)+%s/%s)"
                                        .formatted(
                                                time.getYear(),
                                                time.getMonthValue(),
                                                time.getDayOfMonth(),
                                                time.toLocalTime().toSecondOfDay(),
                                                Numerals.plain(SECONDS_A_DAY))))
                        .toList())
                .map(ends -> "(" + ends.get(1) + "-" + ends.get(0) + ")*24");
    }

    private CellReference cellOf(Quantity figure) {
        CellReference cell = cells.get(figure);
        if (cell == null) {
            if (figure instanceof Derived derived) {
                // The terms of a long sum are made anew each time, so equal steps are told by what they say.
                String formula = formula(derived, STEPS);
                cell = written.computeIfAbsent(
                        List.of(derived.term(), derived.about(), formula), absent -> writeStep(derived, formula));
            } else {
                cell = inputs.cite(figure).orElseGet(() -> inputs.parameter(figure));
            }
            cells.put(figure, cell);
        }
        return cell;
    }

    private String sum(List<CellReference> terms, String sheet) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= terms.size(); next++) {
            if (next == terms.size() || !isBelow(terms.get(next), terms.get(next - 1))) {
                ranges.add(from(sheet, terms.get(first))
                        + (next - first > 1 ? ":" + terms.get(next - 1).formatAsString(false) : ""));
                first = next;
            }
        }
        if (ranges.size() <= MOST_RANGES) {
            return terms.size() == 1 ? ranges.get(0) : "SUM(" + String.join(",", ranges) + ")";
        }
        return sum(
                terms.stream()
                        .map(term -> {
                            var row = steps.createRow(nextStep);
                            styles.put(row, 0, Message.of("export.term"), Measure.COUNT);
                            row.createCell(2).setCellFormula(from(STEPS, term));
                            return new CellReference(STEPS, nextStep++, 2, false, false);
                        })
                        .toList(),
                sheet);
    }

    private CellReference writeStep(Derived step, String formula) {
        var row = steps.createRow(nextStep);
        Measure measure = step.term().measure();
        styles.put(row, 0, measure.after(step.term()), measure);
        styles.put(row, 1, Message.joining(step.about()), measure);
        styles.put(row, 2, step.value(), measure);
        row.getCell(2).setCellFormula(formula);
        styles.put(row, 3, step.clause().orElse(null), measure);
        styles.put(row, 4, step.notes().isEmpty() ? null : Message.joining(step.notes()), measure);
        return new CellReference(STEPS, nextStep++, 2, false, false);
    }

    private static boolean isBelow(CellReference cell, CellReference above) {
        return cell.getRow() == above.getRow() + 1
                && cell.getCol() == above.getCol()
                && cell.getSheetName().equals(above.getSheetName());
    }

    private static String from(String sheet, CellReference cell) {
        return cell.formatAsString(!cell.getSheetName().equals(sheet));
    }
}
