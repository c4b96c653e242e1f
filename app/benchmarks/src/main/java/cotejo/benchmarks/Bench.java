package cotejo.benchmarks;

import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Runs each workload in a JVM of its own and sets the times against their targets. */
public final class Bench {
    private static final int PROGRAMMES = 175;
    private static final int ROUNDS = 3;

    private boolean missed;

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length > 0 && arguments[0].equals("uc")) {
            System.exit(UnitCommitment.run(Arrays.copyOfRange(arguments, 1, arguments.length)));
        }
        if (arguments.length > 2 && arguments[0].equals("real")) {
            FirstRuns.measure(
                    Path.of(arguments[1]),
                    Stream.of(arguments).skip(2).map(Path::of).toList());
            return;
        }
        if (arguments.length > 2 && List.of("years", "edit").contains(arguments[0])) {
            GrowingCase.measure(
                    Path.of(arguments[1]),
                    Stream.of(arguments).skip(2).map(Path::of).toList(),
                    arguments[0].equals("edit"));
            return;
        }
        if (arguments.length == 2 && arguments[0].equals("start")) {
            new Bench().start(Path.of(arguments[1]));
            return;
        }
        List<Path> files = Stream.of(arguments).map(Path::of).toList();
        Map<String, Workload> alone = Map.of(
                "week", Workload.DISPATCH_WEEK, "simulate", Workload.SIMULATION, "operation", Workload.OPERATION);
        Workload one = arguments.length > 1 ? alone.get(arguments[0]) : null;
        if (one != null) {
            Bench bench = new Bench();
            bench.judge(
                    "seconds, first run",
                    bench.measure(one, files.get(1)).first(),
                    one == Workload.SIMULATION ? 300 : one == Workload.OPERATION ? 1 : 60);
            return;
        }
        if (files.isEmpty() || !files.stream().allMatch(Files::isRegularFile)) {
            System.err.println(
                    "Usage: app/bench MONTH.xlsx [DAILY_PROGRAMME.xlsx...] | week MONTH.xlsx | simulate YEAR.xlsx | operation MONTH.xlsx | real FOLDER... | years FOLDER... | edit MONTH.xlsx | start LAUNCHER | uc FILE.json...");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("cotejo-bench");
        Bench bench = new Bench();
        try {
            System.out.printf(
                    "Java %s, %d processors%n",
                    Runtime.version(), Runtime.getRuntime().availableProcessors());
            bench.months(files.get(0), scratch);
            if (files.size() > 1) {
                bench.programmes(files.subList(1, files.size()), scratch);
            }
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
        System.out.println(bench.missed ? "Some targets are missed." : "Every target is met.");
    }

    private void start(Path launcher) throws IOException, InterruptedException {
        StartUp measured = StartUp.of(launcher);
        System.out.printf(
                Locale.ROOT,
                "An empty JavaFX window: %s%nCotejo's first window:  %s%n",
                measured.empty(),
                measured.cotejo());
        judge("seconds, first run", measured.cotejo().first(), 2);
        judge("seconds, later runs", measured.cotejo().warm(), 2);
    }

    private void months(Path workbook, Path scratch) throws IOException, InterruptedException, Refusal {
        List<Times> peer = new ArrayList<>();
        List<Times> own = new ArrayList<>();
        // In turns, so that a busy moment of the machine does not fall on one of them alone.
        for (int round = 0; round < ROUNDS; round++) {
            peer.add(Times.of(Workload.PEER, workbook));
            own.add(Times.of(Workload.MONTH, workbook));
        }
        Times reading = show(Workload.PEER, Times.median(peer));
        Times month = show(Workload.MONTH, Times.median(own));
        judge("times the peer, first run", month.first() / reading.first(), 3);
        judge("times the peer, warm", month.warm() / reading.warm(), 3);
        Times statement = measure(Workload.STATEMENT, workbook);
        judge("seconds, first run", statement.first(), 0.3);
        judge("seconds, warm", statement.warm(), 0.3);

        measure(Workload.DIAGNOSIS, workbook);
        judge("seconds", measure(Workload.DISPATCH_WEEK, workbook).first(), 60);
        Path year = Copies.seasonalYear(workbook, Files.createDirectory(scratch.resolve("year")));
        Times twelve = measure(Workload.YEAR, year);
        judge("times one month, first run", twelve.first() / month.first(), 13);
        judge("times one month, warm", twelve.warm() / month.warm(), 13);
        measure(Workload.STORE_YEAR, year);
        measure(Workload.OPEN_YEAR, year);
        measure(Workload.REVIEW_YEAR, year);
    }

    private void programmes(List<Path> daily, Path scratch) throws IOException, InterruptedException, Refusal {
        for (Path programme : daily) {
            judge("seconds", measure(Workload.DISPATCH_DAY, programme).first(), 10);
        }
        Path folder = Copies.days(daily, PROGRAMMES, Files.createDirectory(scratch.resolve("programmes")));
        judge("seconds for " + PROGRAMMES, measure(Workload.PROGRAMMES, folder).first(), 60);
    }

    private Times measure(Workload workload, Path input) throws IOException, InterruptedException {
        return show(workload, Times.of(workload, input));
    }

    private Times show(Workload workload, Times times) {
        missed |= Double.isNaN(times.first());
        System.out.printf(Locale.ROOT, "%-52s %4d MB heap  %s%n", workload.title(), workload.heapMegabytes(), times);
        return times;
    }

    private void judge(String what, double value, double most) {
        boolean met = value <= most;
        missed |= !met;
        System.out.printf(Locale.ROOT, "    %.2f %s (target %s): %s%n", value, what, most, met ? "met" : "MISSED");
    }
}
