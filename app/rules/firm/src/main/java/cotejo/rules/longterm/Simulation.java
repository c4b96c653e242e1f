package cotejo.rules.longterm;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.SimulatedSeries;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;

/** The stored results of a study whose inputs are not known to have changed since. */
public final class Simulation {
    /** The subject of a figure that is of the whole market. */
    public static final String SYSTEM = "(sistema)";

    /** A curve of water values has a point for each tenth of the useful volume, empty included. */
    public static final int LEVELS = 11;

    private final Snapshot snapshot;
    private final Study study;
    private final Row record;
    private final boolean confirmed;
    private final List<String> series;
    private final Step account;

    /** It is {@code confirmed} if its hash is the study's. */
    Simulation(Snapshot snapshot, Study study, Row record, boolean confirmed) {
        this.confirmed = confirmed;
        this.snapshot = snapshot;
        this.study = study;
        this.record = record;
        this.series = study.hydrologies().names();
        this.account = new Decision(
                Term.of("term.simulation"),
                List.of(study.year()),
                record.get(Decisions.TIME),
                Rule.LONG_TERM.clause(),
                message(),
                List.of(record.fact(SignOffs.HASH)));
    }

    public Study study() {
        return study;
    }

    public List<String> series() {
        return series;
    }

    public Step account() {
        return account;
    }

    /** Whether release 0.1.0 stored it. */
    public boolean isByEarlierMethod() {
        return study.earlier();
    }

    /** The first of {@link #series}, from which firm energy is read. */
    public List<String> decisiveSeries() {
        return study.earlier() ? series : series.subList(0, study.hydrologies().decisive());
    }

    public Message message() {
        Message made = Message.of(study.earlier() ? "why.simulationEarlier" : "why.simulation")
                .with("time", record.get(Decisions.TIME))
                .with("count", series.size())
                .with(
                        "recorded",
                        Math.min(series.size(), study.hydrologies().years().size()));
        return confirmed ? made : Message.of("why.simulationUnconfirmed").with("made", made);
    }

    public List<Run.Hydro> reservoirs() {
        return programme().hydro().stream()
                .filter(plant -> plant.holding() == Run.Holding.SEASON)
                .toList();
    }

    public Run programme() {
        return requireNonNull(study.runs().get(RunKind.PROGRAMME));
    }

    public Sample production(String subject, Stage stage) {
        return sample(Simulated.HYDRO, new Term("column.hidro_mwh", Measure.MWH), subject, stage.number());
    }

    /** A newcomer's production comes from the run that takes it in. */
    public List<UnitCode> hydroUnits() {
        return study.runs().values().stream()
                .flatMap(run -> run.hydro().stream())
                .map(Run.Hydro::code)
                .distinct()
                .sorted()
                .toList();
    }

    public Sample sample(Simulated variable, Term term, String subject, int step) {
        return new Sample(term, List.of(subject, step), series, () -> values(variable, subject, step), account);
    }

    /** Empty if the simulation kept none. */
    public double[] values(Simulated variable, String subject, int step) {
        return snapshot.find(
                        SimulatedSeries.SHEET, new RowKey(List.of(study.year().year(), variable, subject, step), null))
                .map(row -> row.get(SimulatedSeries.VALUES).values())
                .orElse(new double[0]);
    }

    /** In how many weeks of the first year (0) or the second (1) some series of a run called on the unit. One never called has no row. */
    public Quantity weeksUsed(UnitCode unit, RunKind run, int year) {
        return weeksUsed(unit, run, run.code(), year);
    }

    /** The same, of the recalculation of a day. */
    public Quantity weeksUsed(UnitCode unit, RunKind run, LocalDate day, int year) {
        return weeksUsed(unit, run, study.interim().containsKey(day) ? Study.nameOf(run, day) : run.code(), year);
    }

    /** Whether the runs of NCC-2 2.2.1 went without a hydro unit because its firm energy had come to nothing. */
    public boolean leftOut(UnitCode unit) {
        return values(Simulated.LEFT_OUT, unit.text(), 0).length > 0;
    }

    private Quantity weeksUsed(UnitCode unit, RunKind run, String name, int year) {
        double[] weeks = values(Simulated.USE, name + "/" + unit, 0);
        return Figure.of(year < weeks.length ? weeks[year] : 0)
                .as(
                        new Term("term.weeksUsed", Measure.COUNT),
                        Rule.EFFICIENT_RUNS.clause(),
                        unit,
                        run,
                        study.year().shifted(year))
                .because(Message.of("why.simulated"), account);
    }
}
