package cotejo.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of the launcher, in a heap of 1 GB.
 *
 * @param megabytes its peak resident memory, where the system tells it as Linux does
 * @param steps the seconds of each step that a probe of the window printed, in order
 */
record Launched(double seconds, double megabytes, Map<String, List<Double>> steps) {
    private static final int MILLIS_BETWEEN_LOOKS = 10;

    /** {@code probe} is empty for a command. One that fails has no time, so that a refusal cannot pass for speed. */
    static Launched of(Path launcher, Path home, String probe, Object... arguments)
            throws IOException, InterruptedException {
        Path out = Files.createDirectories(home).resolve("out.txt");
        Path err = home.resolve("err.txt");
        ProcessBuilder call = new ProcessBuilder(launcher.toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Stream.of(arguments).map(Object::toString).forEach(call.command()::add);
        call.environment().put("COTEJO_JAVA_OPTS", "-Xmx1g -Dcotejo.home=" + home);
        call.environment().put("COTEJO_PROBE", probe);
        long start = System.nanoTime();
        Process process = call.start();
        long peak = 0;
        while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process.toHandle()));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", call.command()) + " failed:\n" + Files.readString(err));
        }
        Map<String, List<Double>> steps = new HashMap<>();
        for (String line : probe.isEmpty() ? List.<String>of() : Files.readAllLines(out)) {
            String[] words = line.split(" ", -1);
            steps.computeIfAbsent(words[0], absent -> new ArrayList<>()).add(Double.parseDouble(words[1]));
        }
        return new Launched(seconds, (double) peak, steps);
    }

    static long peakMegabytes(ProcessHandle process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }

    /** The median, if it was taken several times. */
    double step(String name) {
        return Times.middle(
                Objects.requireNonNull(steps.get(name), name).stream().mapToDouble(seconds -> seconds));
    }
}
