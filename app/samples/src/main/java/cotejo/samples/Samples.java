package cotejo.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;

/** Writes the sample workbooks into a folder. */
public final class Samples {
    private static final long SEED = 2025;

    private Samples() {}

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, byte[]> sample : all().entrySet()) {
            Files.write(Path.of(arguments[0], sample.getKey()), sample.getValue());
        }
    }

    static Map<String, byte[]> all() throws IOException {
        World national = World.of(SEED, YearMonth.of(2025, 3), 1);
        return Map.of(
                "mercado-2025-03.xlsx",
                month(national),
                "programa-2025-04-02.xlsx",
                programme(national, LocalDate.of(2025, 4, 2)),
                "pequeno-2021-07.xlsx",
                month(World.of(SEED, YearMonth.of(2021, 7), 0.15)),
                "pequeno-2021-08.xlsx",
                month(World.of(SEED, YearMonth.of(2021, 8), 0.15)));
    }

    private static byte[] month(World world) throws IOException {
        try (SampleBook book = new SampleBook(SEED)) {
            new EnergySheets(world, book).write();
            new ReserveSheets(world, book).write();
            new FirmSheets(world, book).write();
            new ForcedSheets(world, book).write();
            new ServiceSheets(world, book).write();
            new OperationSheets(world, book).write();
            return book.bytes();
        }
    }

    private static byte[] programme(World world, LocalDate day) throws IOException {
        try (SampleBook book = new SampleBook(SEED)) {
            new ProgrammeSheets(world, book, day).write();
            return book.bytes();
        }
    }
}
