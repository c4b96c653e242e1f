package cotejo.workbooks.write;

import static java.util.Objects.requireNonNull;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** The input rows and parameters that an export's formulas rest on, each under its own sheet's name. */
final class CitedInputs {
    /** The first column says where a row was read. */
    private static final int FIRST_COLUMN = 1;

    private final Map<Sheet, Map<Row, Integer>> rows = new HashMap<>();
    private final Map<Parameter, Integer> parameters = new LinkedHashMap<>();

    private record Parameter(
            Term term, double value, @Nullable Origin origin) {}

    /** The cell that will hold a value read from a row; nothing for any other step. */
    Optional<CellReference> cite(Step step) {
        if (step instanceof Derived || step.about().isEmpty() || !(step.about().get(0) instanceof Row row)) {
            return Optional.empty();
        }
        List<Column<?>> columns = row.sheet().columns();
        return columns.stream()
                .filter(column -> column.term().equals(step.term()))
                .findFirst()
                .map(column -> {
                    Map<Row, Integer> ofSheet = rows.computeIfAbsent(row.sheet(), absent -> new LinkedHashMap<>());
                    int line = ofSheet.computeIfAbsent(row, absent -> ofSheet.size() + 1);
                    int period = row.find(column).orElse(null) instanceof Profile profile
                            ? profile.intervals()
                                    .indexOf((Interval) step.about().get(1))
                            : 0;
                    return new CellReference(
                            row.sheet().name(), line, FIRST_COLUMN + columns.indexOf(column) + period, false, false);
                });
    }

    CellReference parameter(Quantity figure) {
        int line = parameters.computeIfAbsent(
                new Parameter(figure.term(), figure.value(), figure.source().orElse(null)),
                absent -> parameters.size() + 1);
        return new CellReference(Parameters.SHEET.name(), line, 1, false, false);
    }

    void write(Workbook book, Styles styles) {
        var page = book.createSheet(Parameters.SHEET.name());
        styles.headings(
                page,
                Stream.of("column.nombre", "column.valor", "column.fuente")
                        .map(Message::of)
                        .toList(),
                52,
                14,
                90);
        parameters.forEach((parameter, line) -> {
            var row = page.createRow(line);
            styles.put(row, 0, parameter.term().measure().after(parameter.term()), Measure.COUNT);
            styles.input(row, 1, parameter.value());
            styles.put(row, 2, parameter.origin(), Measure.COUNT);
        });
        Catalogue.SHEETS.stream()
                .filter(sheet -> sheet != Parameters.SHEET && rows.containsKey(sheet))
                .forEach(sheet -> write(book.createSheet(sheet.name()), sheet, styles));
    }

    /** An hourly column is always a sheet's last, so its periods spread to the right. */
    private void write(org.apache.poi.ss.usermodel.Sheet page, Sheet sheet, Styles styles) {
        Map<Row, Integer> cited = requireNonNull(rows.get(sheet));
        List<Object> headings = new ArrayList<>(List.of(Message.of("column.fuente")));
        for (Column<?> column : sheet.columns()) {
            int periods = cited.keySet().stream()
                    .mapToInt(row -> row.find(column).orElse(null) instanceof Profile profile ? profile.size() : 0)
                    .max()
                    .orElse(0);
            headings.addAll(
                    periods == 0
                            ? List.of(column.captioned())
                            : IntStream.rangeClosed(1, periods)
                                    .mapToObj(Integer::toString)
                                    .toList());
        }
        styles.headings(page, headings, 56);
        cited.forEach((row, line) -> {
            var target = page.createRow(line);
            styles.put(
                    target,
                    0,
                    sheet.columns().stream()
                            .flatMap(column -> row.origin(column).stream())
                            .findFirst()
                            .orElse(null),
                    Measure.COUNT);
            int next = FIRST_COLUMN;
            for (Column<?> column : sheet.columns()) {
                Object value = row.find(column).orElse(null);
                if (value instanceof Profile profile) {
                    for (int period = 0; period < profile.size(); period++) {
                        styles.input(target, next++, profile.has(period) ? profile.value(period) : null);
                    }
                } else {
                    styles.input(target, next++, value == null ? null : column.shown(value));
                }
            }
        });
    }
}
