package cotejo.rules.longterm;

import cotejo.rules.market.Span;
import cotejo.rules.sheet.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * All that the simulation of a seasonal year is given.
 *
 * @param runs the programme's and, unless something is {@code lacking} for them, those of the efficient firm offer, with the year's last recalculation
 * @param interim the recalculations before the last, by their day
 * @param earlier whether it is laid out as release 0.1.0 did, to read a simulation that it stored
 */
public record Study(
        Span.SeasonalYear year,
        Hydrologies hydrologies,
        Map<RunKind, Run> runs,
        List<Problem> lacking,
        Map<LocalDate, Map<RunKind, Run>> interim,
        boolean earlier) {
    static final int METHOD = 2;

    public Study(Span.SeasonalYear year, Hydrologies hydrologies, Map<RunKind, Run> runs, List<Problem> lacking) {
        this(year, hydrologies, runs, lacking, Map.of(), false);
    }

    /** The name under which a run's results are kept. */
    public static String nameOf(RunKind run, LocalDate interimDay) {
        return run.code() + "@" + interimDay;
    }

    /** It rests on the numbers that the model sees, so an edit that bears on none of them leaves a simulation standing. */
    public String hash() {
        Digest digest = new Digest();
        if (!earlier) {
            // The same numbers were operated in another way by the earlier method.
            digest.add("method", METHOD);
        }
        hydrologies.addTo(digest);
        runs.forEach((kind, run) -> {
            digest.add(kind.code());
            run.addTo(digest);
        });
        interim.forEach((day, pair) -> pair.forEach((kind, run) -> {
            digest.add(nameOf(kind, day));
            run.addTo(digest);
        }));
        return digest.finish();
    }
}
