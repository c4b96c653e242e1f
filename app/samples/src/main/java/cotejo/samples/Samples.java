package cotejo.samples;

import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the sample workbooks into a folder or, given a file too, a national month of operation to that file alone. */
public final class Samples {
    private static final long SEED = 2025;

    private Samples() {}

    public static void main(String[] arguments) throws IOException, Refusal {
        if (arguments.length > 1) {
            Files.write(Path.of(arguments[1]), operation(1));
            return;
        }
        for (Map.Entry<String, byte[]> sample : all().entrySet()) {
            Files.write(Path.of(arguments[0], sample.getKey()), sample.getValue());
        }
    }

    static Map<String, byte[]> all() throws IOException, Refusal {
        World national = World.of(SEED, YearMonth.of(2025, 3), 1);
        World small = World.of(SEED, YearMonth.of(2021, 8), 0.15);
        byte[] smallMonth = month(small, book -> {});
        return Map.of(
                "informe-2021-08.xlsx",
                filing(small, smallMonth),
                "anual-2025.xlsx",
                year(World.of(SEED, YearMonth.of(2026, 4), 1), 50),
                "anual-pequeno-2025.xlsx",
                year(World.of(SEED, YearMonth.of(2026, 4), 0.15), 3),
                "operacion-2025-03.xlsx",
                operation(0.15),
                "mercado-2025-03.xlsx",
                month(national, book -> {}),
                "programa-2025-04-02.xlsx",
                programme(national, LocalDate.of(2025, 4, 2)),
                "generador-2025-02.zip",
                new GeneratorMonth(World.of(SEED, YearMonth.of(2025, 2), 0.15)).zip(),
                "pequeno-2021-07.xlsx",
                month(World.of(SEED, YearMonth.of(2021, 7), 0.15), book -> {}),
                "pequeno-2021-08.xlsx",
                smallMonth);
    }

    private static byte[] month(World world, Consumer<SampleBook> more) throws IOException {
        try (SampleBook book = new SampleBook(SEED)) {
            new EnergySheets(world, book).write();
            new ReserveSheets(world, book).write();
            new FirmSheets(world, book).write();
            new ForcedSheets(world, book).write();
            new ServiceSheets(world, book).write();
            new OperationSheets(world, book).write();
            new DispatchSheets(world, book).write();
            new TestSheets(world, book).write();
            new CapacitySheets(world, book).write();
            more.accept(book);
            return book.bytes();
        }
    }

    private static byte[] operation(double scale) throws IOException {
        World world = World.of(SEED, YearMonth.of(2025, 3), scale);
        try (SampleBook book = new SampleBook(SEED)) {
            new RealTimeSheets(world, book).write();
            new HydroLimitSheets(world, book).write();
            new RegionalSheets(world, book).write();
            return book.bytes();
        }
    }

    /** The world's month is the last of its seasonal year. */
    private static byte[] year(World world, int series) throws IOException {
        try (SampleBook book = new SampleBook(SEED)) {
            SampleBook.Page parameters = book.table("Parametros", "nombre", "valor");
            parameters.add("lp_crecimiento_demanda", 3.5);
            parameters.add("lp_series", series);
            new LongTermSheets(world, book).write();
            new FirmSheets(world, book).outages(new Span.OneMonth(world.month()).seasonalYear());
            new CommitmentSheets(world, book).write();
            new TestSheets(world, book).write();
            new CapacitySheets(world, book).write();
            return book.bytes();
        }
    }

    private static byte[] programme(World world, LocalDate day) throws IOException {
        try (SampleBook book = new SampleBook(SEED)) {
            new ProgrammeSheets(world, book, day).write(false);
            return book.bytes();
        }
    }

    private static byte[] filing(World world, byte[] month) throws IOException, Refusal {
        Import read = Importer.read(
                Bundle.of(new InputFile("mes.xlsx", month)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
        Review truth = new Review(Snapshot.EMPTY.with(read.change()), new Span.OneMonth(world.month()));
        return month(world, book -> new FiledSheets(truth, book).write());
    }
}
