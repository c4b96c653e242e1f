package cotejo.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Seconds taken by the first run in a new JVM, and the median of the later ones. NaN where there is none. */
record Times(double first, double warm) {
    static Times of(Workload workload, Path input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-Xms512m",
                        "-Xmx" + workload.heapMegabytes() + "m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Runner.class.getName(),
                        workload.name(),
                        input.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] runs = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        return process.waitFor() == 0 ? of(runs) : new Times(Double.NaN, Double.NaN);
    }

    static Times of(double[] runs) {
        return new Times(runs[0], middle(DoubleStream.of(runs).skip(1)));
    }

    static Times median(List<Times> rounds) {
        return new Times(
                middle(rounds.stream().mapToDouble(Times::first)),
                middle(rounds.stream().mapToDouble(Times::warm)));
    }

    static double middle(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    @Override
    public String toString() {
        if (Double.isNaN(first)) {
            return "FAILED";
        }
        return String.format(Locale.ROOT, "first %6.2f s", first)
                + (Double.isNaN(warm) ? "" : String.format(Locale.ROOT, "  warm %6.2f s", warm));
    }
}
