package cotejo.benchmarks;

import cotejo.rules.sheet.Refusal;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.io.FileUtils;

/** Work on a case of five years, in turns with the same work on a case of just that day or month. The window's rows need a display. */
final class GrowingCase {
    private static final int YEARS = 5;
    private static final int ROUNDS = 5;
    private static final double TARGET = 1.5;
    private static final double EDIT_TARGET = 0.3;

    private final Path launcher;
    private final Path scratch;

    private interface Run {
        Launched in(int round) throws IOException, InterruptedException, Refusal;
    }

    private record Rounds(List<Launched> small, List<Launched> large) {}

    private GrowingCase(Path launcher, Path scratch) {
        this.launcher = launcher;
        this.scratch = scratch;
    }

    /** The inputs are folders of daily programmes or, for {@code edits}, a month in a workbook. */
    static void measure(Path launcher, List<Path> inputs, boolean edits)
            throws IOException, InterruptedException, Refusal {
        Path scratch = Files.createTempDirectory("cotejo-bench");
        try {
            GrowingCase bench = new GrowingCase(launcher, scratch);
            if (edits) {
                bench.edits(inputs.get(0));
            } else {
                bench.years(new LongCase(inputs));
            }
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    private void years(LongCase programmes) throws IOException, InterruptedException, Refusal {
        LocalDate last = programmes.last();
        Path day = programmes.write(scratch.resolve("day.cotejo"), last, last);
        Path month = programmes.write(scratch.resolve("month.cotejo"), last.withDayOfMonth(1), last);
        Path years = programmes.write(
                scratch.resolve("years.cotejo"), last.minusYears(YEARS).plusDays(1), last.minusDays(ROUNDS));
        System.out.printf("%d years take %d MB; medians of %d runs%n", YEARS, Files.size(years) >> 20, ROUNDS);

        List<Path> added = programmes.lastFiles(ROUNDS);
        judge(
                "Adding a day",
                inTurns(
                        round -> {
                            Path empty = scratch.resolve(round + CaseFile.EXTENSION);
                            CaseFile.create(empty).close();
                            return run("", "import", empty, added.get(round));
                        },
                        round -> run("", "import", years, added.get(round))),
                Launched::seconds);

        for (String table :
                List.of("programa_diario", "energia_merito", "rro_horario", "poe_verificacion", "hallazgos")) {
            Rounds shown = inTurns(
                    round -> run("", "show", day, table, "--day", last),
                    round -> run("", "show", years, table, "--day", last));
            judge("A day's " + table, shown, Launched::seconds);
            judge("  its MB", shown, Launched::megabytes);
        }
        // A day's findings include those of its month's statement.
        Rounds ofMonth = inTurns(
                round -> run("", "show", month, "hallazgos", "--day", last),
                round -> run("", "show", years, "hallazgos", "--day", last));
        judge("A day's hallazgos, against a case of its month", ofMonth, Launched::seconds);
        judge("  its MB", ofMonth, Launched::megabytes);

        System.out.printf(
                Locale.ROOT,
                "The trend, the first time: %.1f s%n",
                run("trend", years).step("trend"));
        Rounds window = inTurns(round -> run("trend", month), round -> run("trend", years));
        judge("The last month, in the window", window, run -> run.step("open"));
        judge(
                "The trend, once computed, against opening a month",
                median(window.small(), run -> run.step("open")),
                median(window.large(), run -> run.step("trend")),
                1);
        System.out.printf(
                Locale.ROOT,
                "The indicative availability: %.1f s, against %.1f s for one month%n",
                median(window.large(), run -> run.step("availability")),
                median(window.small(), run -> run.step("availability")));
    }

    private void edits(Path workbook) throws IOException, InterruptedException {
        Path file = scratch.resolve("month.cotejo");
        run("", "import", file, workbook);
        Launched window = run("edit", file);
        window.steps().entrySet().stream()
                .filter(step -> step.getValue().size() > 1)
                .sorted(Map.Entry.comparingByKey())
                .forEach(step -> {
                    double later = Times.middle(step.getValue().stream().skip(1).mapToDouble(seconds -> seconds));
                    System.out.printf(
                            Locale.ROOT,
                            "An edit of %-24s first %.2f s, later %.2f s (target %s): %s%n",
                            step.getKey(),
                            step.getValue().get(0),
                            later,
                            EDIT_TARGET,
                            later <= EDIT_TARGET ? "met" : "MISSED");
                });
    }

    private Launched run(String probe, Object... arguments) throws IOException, InterruptedException {
        return Launched.of(launcher, scratch.resolve("home"), probe, arguments);
    }

    private static Rounds inTurns(Run small, Run large) throws IOException, InterruptedException, Refusal {
        Rounds rounds = new Rounds(new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            rounds.small().add(small.in(round));
            rounds.large().add(large.in(round));
        }
        return rounds;
    }

    private static void judge(String what, Rounds rounds, ToDoubleFunction<Launched> figure) {
        judge(what, median(rounds.small(), figure), median(rounds.large(), figure), TARGET);
    }

    private static void judge(String what, double small, double large, double most) {
        System.out.printf(
                Locale.ROOT,
                "%-50s %7.2f against %7.2f: %.2f times (target %s): %s%n",
                what,
                large,
                small,
                large / small,
                most,
                large / small <= most ? "met" : "MISSED");
    }

    private static double median(List<Launched> runs, ToDoubleFunction<Launched> figure) {
        return Times.middle(runs.stream().mapToDouble(figure));
    }
}
