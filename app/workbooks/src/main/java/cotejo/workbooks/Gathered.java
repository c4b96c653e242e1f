package cotejo.workbooks;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.own.UnitSizes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows of all the files of one import. A key may come twice only with the same values. */
final class Gathered {
    private final Report report;
    private final Map<Sheet, Map<RowKey, Row>> rows = new LinkedHashMap<>();
    private final Set<String> codes = new HashSet<>();
    private final UnitSizes sizes = new UnitSizes();

    Gathered(Snapshot base, Report report) {
        this.report = report;
        codes.addAll(Sheets.codesIn(base));
        sizes.learn(base);
    }

    void add(List<Row> read) {
        sizes.learn(read);
        List<Origin> repeats = new ArrayList<>();
        for (Row row : read) {
            learnCode(row);
            rows.computeIfAbsent(row.sheet(), absent -> new LinkedHashMap<>())
                    .merge(row.key(), row, (earlier, later) -> reconcile(earlier, later, repeats));
        }
        if (!repeats.isEmpty()) {
            report.notice(new Problem(repeats.get(0), Message.of("read.repeats").with("count", repeats.size())));
        }
    }

    /** The codes of the units and participants met so far. */
    Set<String> codes() {
        return codes;
    }

    UnitSizes sizes() {
        return sizes;
    }

    List<Row> rows() {
        return rows.values().stream()
                .flatMap(ofSheet -> ofSheet.values().stream())
                .toList();
    }

    private Row reconcile(Row earlier, Row later, List<Origin> repeats) {
        Optional<Column<?>> profile = later.sheet().profileColumn();
        if (profile.isPresent()) {
            Profile first = (Profile) earlier.get(profile.get());
            Profile second = (Profile) later.get(profile.get());
            for (int period = 0; period < Math.min(first.size(), second.size()); period++) {
                if (first.has(period)
                        ? second.origin(period).isPresent() && second.value(period) != first.value(period)
                        : second.has(period) && first.origin(period).isPresent()) {
                    conflict(
                            Message.joining(List.of(later, second.intervals().get(period))),
                            first.origin(period),
                            second.origin(period));
                }
            }
            return later.replacing(earlier);
        }
        later.sheet().columns().stream()
                .filter(column -> !earlier.find(column).equals(later.find(column)))
                .findFirst()
                .ifPresentOrElse(
                        column -> conflict(later.message(), place(earlier, column), place(later, column)),
                        () -> place(later, later.sheet().key().get(0)).ifPresent(repeats::add));
        return earlier;
    }

    private static Optional<Origin> place(Row row, Column<?> column) {
        return Optional.ofNullable(row.problem(column, row.message()).origin());
    }

    private void conflict(Message key, Optional<Origin> first, Optional<Origin> second) {
        report.refuse(new Problem(
                second.orElse(null),
                Message.of("read.duplicate")
                        .with("key", key)
                        .with("other", first.<Object>map(origin -> origin).orElse(""))));
    }

    private void learnCode(Row row) {
        if (row.sheet() == Units.SHEET || row.sheet() == Participants.SHEET) {
            codes.add(row.get(row.sheet().key().get(0)).toString());
        }
    }
}
