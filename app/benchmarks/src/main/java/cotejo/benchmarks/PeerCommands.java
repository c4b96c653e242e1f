package cotejo.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The calls that start {@link Peer} as a process, with only its own jars and the memory options of Cotejo's launcher. */
final class PeerCommands {
    private static final Pattern OWN_JAR =
            Pattern.compile("(fastexcel-reader|aalto-xml|stax2-api|commons-(compress|io|lang3|codec))-.*\\.jar");

    private final String classPath;
    private final Path archive;

    /** Makes the peer an archive of classes as Cotejo's is made, from a run on {@code workbook}. */
    PeerCommands(Path workbook, Path scratch) throws IOException, InterruptedException {
        List<Path> entries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        // An archive takes classes from jars alone, and this module's is beside its folder of classes.
        try (Stream<Path> beside = Files.list(entries.get(0).resolveSibling("."))) {
            this.classPath = Stream.concat(
                            beside.filter(file -> file.toString().endsWith(".jar")),
                            entries.stream()
                                    .filter(file -> OWN_JAR.matcher(
                                                    file.toFile().getName())
                                            .matches()))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
        }
        this.archive = scratch.resolve("peer.jsa");
        Path list = scratch.resolve("peer.lst");
        WallClock.seconds(call(List.of(workbook), "-XX:DumpLoadedClassList=" + list));
        WallClock.seconds(
                call(List.of(), "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive));
    }

    ProcessBuilder plain(List<Path> workbooks, String heap) {
        return call(workbooks, heap);
    }

    /** With its archive, and Java's compilers up to {@code level}: 1 for the first alone, 4 for both. */
    ProcessBuilder tuned(List<Path> workbooks, String heap, int level) {
        return call(workbooks, heap, "-XX:SharedArchiveFile=" + archive, "-XX:TieredStopAtLevel=" + level);
    }

    private ProcessBuilder call(List<Path> workbooks, String... options) {
        ProcessBuilder call = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:InitialRAMPercentage=8",
                "-XX:MaxRAMPercentage=60",
                "-XX:MaxTenuringThreshold=0",
                "-XX:MetaspaceSize=128m");
        Stream.of(options).filter(option -> !option.isEmpty()).forEach(call.command()::add);
        call.command().addAll(List.of("-cp", classPath, Peer.class.getName()));
        workbooks.forEach(workbook -> call.command().add(workbook.toString()));
        return call;
    }
}
