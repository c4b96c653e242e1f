package cotejo.rules.longterm;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.SimulatedSeries;
import cotejo.rules.inputs.Simulations;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Numbers;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Collects a simulation's results as the rows that a case keeps. */
public final class SimulationRecord {
    private final Study study;
    private final Origin origin;
    private final List<Row> rows = new ArrayList<>();

    public SimulationRecord(Study study, LocalDateTime now) {
        LocalDateTime time = now.truncatedTo(ChronoUnit.SECONDS);
        this.study = study;
        this.origin = new Origin.Edited(time);
        rows.add(Row.of(Simulations.SHEET)
                .set(Common.YEAR, study.year().year(), origin)
                .set(SignOffs.HASH, study.hash(), origin)
                .set(Decisions.TIME, time, origin)
                .set(Simulations.METHOD, study.earlier() ? null : Study.METHOD, origin)
                .build());
    }

    public void add(Simulated variable, String subject, int step, double... values) {
        rows.add(Row.of(SimulatedSeries.SHEET)
                .set(Common.YEAR, study.year().year(), origin)
                .set(SimulatedSeries.VARIABLE, variable, origin)
                .set(SimulatedSeries.SUBJECT, subject, origin)
                .set(SimulatedSeries.STEP, step, origin)
                .set(SimulatedSeries.VALUES, Numbers.of(values), origin)
                .build());
    }

    public void addUse(RunKind run, UnitCode unit, int inFirstYear, int inSecondYear) {
        addUse(run.code(), unit, inFirstYear, inSecondYear);
    }

    public void addUse(String run, UnitCode unit, int inFirstYear, int inSecondYear) {
        add(Simulated.USE, run + "/" + unit, 0, inFirstYear, inSecondYear);
    }

    /** It takes the place of the year's earlier simulation. */
    public Change replacingThatOf(Snapshot snapshot) {
        Set<RowKey> kept = rows.stream().map(Row::key).collect(toSet());
        return new Change(
                Set.of(),
                snapshot.rows(SimulatedSeries.SHEET).stream()
                        .filter(row -> row.get(Common.YEAR) == study.year().year() && !kept.contains(row.key()))
                        .toList(),
                rows);
    }
}
