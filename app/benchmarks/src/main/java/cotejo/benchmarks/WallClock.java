package cotejo.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Times whole processes, from launch to exit. */
final class WallClock {
    private WallClock() {}

    /** One that fails has no time, so that a refusal cannot pass for speed. */
    static double seconds(ProcessBuilder call) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = call.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        byte[] said = process.getErrorStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", call.command()) + " failed:\n" + new String(said, UTF_8));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
