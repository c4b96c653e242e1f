package cotejo.rules.rro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.inputs.BackupAgc;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.RroReason;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** NCC-8 A.8.1.1.8: on the back-up AGC, those who regulated are paid, unless one of them caused the switch. */
final class BackupControl {
    private static final FindingKind USED =
            FindingKind.note("rro_agc_respaldo", Severity.NOTICE, RroPayment.TABLE.name());
    private static final FindingKind CAUSED =
            FindingKind.note("rro_respaldo_causado", Severity.NOTICE, RroPayment.TABLE.name());

    private BackupControl() {}

    /** A day's assignments, with the ordinary ones of each hour on the back-up system replaced by what was really held. */
    static List<Row> apply(Snapshot snapshot, LocalDate day, List<Row> assignments, Findings findings) {
        List<Row> backup = Days.on(snapshot, BackupAgc.SHEET, day);
        if (backup.isEmpty()) {
            return assignments;
        }
        List<Row> rows = new ArrayList<>(assignments);
        Days.byHour(backup).forEach((hour, held) -> {
            Optional<Row> culprit =
                    held.stream().filter(row -> row.get(BackupAgc.CAUSED_IT)).findFirst();
            findings.add(culprit.map(row -> CAUSED.about(row.get(Units.UNIT), Rule.BACKUP_AGC.clause())
                            .at(row.fact(BackupAgc.CAUSED_IT)))
                    .orElseGet(() -> USED.about(BackupAgc.SHEET, Rule.BACKUP_AGC.clause())
                            .at(held.get(0).fact(Common.HOUR)))
                    .on(day)
                    .with("hour", hour.hour()));
            if (culprit.isEmpty()) {
                rows.removeIf(
                        row -> Common.hourOf(row).equals(hour) && row.get(RroAssignments.REASON) == RroReason.NORMAL);
                held.forEach(row -> rows.add(asAssignment(row)));
            }
        });
        rows.sort(Comparator.comparing(Row::key));
        return rows;
    }

    private static Row asAssignment(Row held) {
        Row.Builder row = Row.of(RroAssignments.SHEET);
        Stream.of(Common.DAY, Common.HOUR, Units.UNIT, RroAssignments.UP, RroAssignments.DOWN)
                .forEach(column -> row.set(
                        column,
                        held.given(column).orElse(null),
                        held.origin(column).orElse(null)));
        return row.build();
    }
}
