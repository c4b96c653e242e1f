package cotejo.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** From launch to the first drawn frame, of a packaged Cotejo and of an empty window. Both need a display. */
record StartUp(Times empty, Times cotejo) {
    private static final int RUNS = 8;

    static StartUp of(Path launcher) throws IOException, InterruptedException {
        String javaFx = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("javafx-") || !entry.endsWith(".jar"))
                .collect(joining(File.pathSeparator));
        double[] empty = new double[RUNS];
        double[] cotejo = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            empty[run] = seconds(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseParallelGC",
                    "-cp",
                    javaFx,
                    EmptyWindow.class.getName());
            cotejo[run] = seconds(launcher.toString());
        }
        return new StartUp(Times.of(empty), Times.of(cotejo));
    }

    private static double seconds(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("COTEJO_PROBE", "window");
        long start = System.nanoTime();
        Process process = builder.start();
        boolean drawn = "drawn".equals(process.inputReader().readLine());
        double seconds = (System.nanoTime() - start) / 1e9;
        process.waitFor();
        return drawn ? seconds : Double.NaN;
    }
}
