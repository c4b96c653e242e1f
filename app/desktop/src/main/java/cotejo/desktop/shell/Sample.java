package cotejo.desktop.shell;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.jobs.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The fictitious workbooks that ship inside the program. */
enum Sample {
    MONTH("mercado-2025-03.xlsx", "sample.month"),
    PROGRAMME("programa-2025-04-02.xlsx", "sample.programme"),
    GENERATOR("generador-2025-02.zip", "sample.generator"),
    YEAR("anual-2025.xlsx", "sample.year"),
    OPERATION("operacion-2025-03.xlsx", "sample.operation"),
    FILING("informe-2021-08.xlsx", "sample.filing"),
    SMALL("pequeno-2021-08.xlsx", "sample.small");

    private final String file;
    private final String key;

    Sample(String file, String key) {
        this.file = file;
        this.key = key;
    }

    String key() {
        return key;
    }

    /** The job that it is the example of. */
    Optional<Job> job() {
        return Optional.ofNullable(
                switch (this) {
                    case PROGRAMME -> Job.PROGRAMMES;
                    case FILING -> Job.SETTLEMENT;
                    case GENERATOR -> Job.PAY;
                    case YEAR -> Job.FIRM;
                    case MONTH, OPERATION, SMALL -> null;
                });
    }

    static Optional<Sample> of(Job job) {
        return Stream.of(values())
                .filter(sample -> sample.job().equals(Optional.of(job)))
                .findFirst();
    }

    Bundle load() {
        try (InputStream in =
                requireNonNull(Sample.class.getResourceAsStream("/cotejo/sample-workbooks/" + file), file)) {
            return file.endsWith(".zip")
                    ? unzipped(new ZipInputStream(in))
                    : Bundle.of(new InputFile(file, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Bundle unzipped(ZipInputStream zip) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            files.add(new InputFile(entry.getName(), zip.readAllBytes()));
        }
        return new Bundle(files, List.of());
    }
}
