package cotejo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Whole commands through the launcher, in turns with the peer reading the same files. A folder is a month of daily
 * programmes, and a file is a month in one workbook.
 */
final class FirstRuns {
    private static final int ROUNDS = 5;
    private static final double TARGET = 3;
    private static final String ANY_HEAP = "";
    private static final String SMALL_HEAP = "-Xmx512m";

    private final Path launcher;
    private final Path scratch;
    private final Path written;
    private final PeerCommands peer;

    private FirstRuns(Path launcher, Path scratch, PeerCommands peer) {
        this.launcher = launcher;
        this.scratch = scratch;
        this.written = scratch.resolve("written");
        this.peer = peer;
    }

    static void measure(Path launcher, List<Path> inputs) throws IOException, InterruptedException {
        System.out.printf(
                "Java %s, %d processors; medians of %d runs%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), ROUNDS);
        Path scratch = Files.createTempDirectory("cotejo-bench");
        try {
            FirstRuns runs = new FirstRuns(
                    launcher,
                    scratch,
                    new PeerCommands(workbooksIn(inputs.get(0)).get(0), scratch));
            for (Path input : inputs) {
                if (Files.isDirectory(input)) {
                    runs.programmes(input);
                } else {
                    runs.workbook(input);
                }
            }
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    private static List<Path> workbooksIn(Path input) throws IOException {
        try (Stream<Path> tree = Files.walk(input)) {
            List<Path> found = tree.filter(file -> file.toString().endsWith(".xlsx"))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new IOException("No .xlsx file in " + input);
            }
            return found;
        }
    }

    private void programmes(Path folder) throws IOException, InterruptedException {
        List<Path> days = workbooksIn(folder);
        String file = written.resolve("month.cotejo").toString();
        compare(
                folder.getFileName() + ", imported and reviewed",
                days,
                ANY_HEAP,
                List.of(List.of("import", file, folder.toString()), List.of("review", file)));
        Path day = days.get(days.size() / 2);
        compare(day.getFileName() + ", reviewed", List.of(day), ANY_HEAP, List.of(List.of("review", day.toString())));
    }

    private void workbook(Path month) throws IOException, InterruptedException {
        compare(
                month.getFileName() + ", to all tables as CSV, in 512 MB",
                List.of(month),
                SMALL_HEAP,
                List.of(List.of("export", month.toString(), written.toString())));
    }

    private void compare(String title, List<Path> workbooks, String heap, List<List<String>> commands)
            throws IOException, InterruptedException {
        List<ProcessBuilder> calls = new ArrayList<>(
                List.of(peer.plain(workbooks, heap), peer.tuned(workbooks, heap, 1), peer.tuned(workbooks, heap, 4)));
        int firstOwn = calls.size();
        commands.forEach(command -> calls.add(cotejo(command, heap)));
        double[] medians = inTurns(calls);
        double own = DoubleStream.of(medians).skip(firstOwn).sum();
        System.out.printf(Locale.ROOT, "%s: %.2f s%n", title, own);
        for (int index = 0; commands.size() > 1 && index < commands.size(); index++) {
            System.out.printf(
                    Locale.ROOT, "    %-16s %5.2f s%n", commands.get(index).get(0), medians[firstOwn + index]);
        }
        judge("the peer", medians[0], own);
        judge("the peer, tuned", Math.min(medians[1], medians[2]), own);
    }

    /** So that a busy moment of the machine does not fall on one of them alone. */
    private double[] inTurns(List<ProcessBuilder> calls) throws IOException, InterruptedException {
        double[][] seconds = new double[calls.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            FileUtils.deleteDirectory(written.toFile());
            Files.createDirectory(written);
            for (int call = 0; call < calls.size(); call++) {
                seconds[call][round] = WallClock.seconds(calls.get(call));
            }
        }
        return Stream.of(seconds)
                .mapToDouble(runs -> Times.middle(DoubleStream.of(runs)))
                .toArray();
    }

    private ProcessBuilder cotejo(List<String> command, String heap) {
        ProcessBuilder call = new ProcessBuilder(launcher.toString());
        call.command().addAll(command);
        call.environment().put("COTEJO_JAVA_OPTS", heap + " -Dcotejo.home=" + scratch.resolve("home"));
        return call;
    }

    private static void judge(String who, double theirs, double own) {
        System.out.printf(
                Locale.ROOT,
                "    %-16s %5.2f s   %.2f times that (target %.0f): %s%n",
                who,
                theirs,
                own / theirs,
                TARGET,
                own / theirs <= TARGET ? "met" : "MISSED");
    }
}
