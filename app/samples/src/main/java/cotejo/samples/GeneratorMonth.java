package cotejo.samples;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Occasion;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * What one generator has of a month: the programmes, the real prices, its meter and failures, and two lines of a statement.
 * The statement leaves out one plant's RRO of the 12th, and pays forced generation on the programmed energy.
 */
final class GeneratorMonth {
    private static final ParticipantCode COMPANY = new ParticipantCode("Energía del Quetzal");

    private static final double FORCED_MW = 15;

    private final World world;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<LocalDate, ProgrammeSheets> programmes = new TreeMap<>();

    private interface Filling {
        void fill(SampleBook book);
    }

    GeneratorMonth(World world) {
        this.world = world;
    }

    byte[] zip() throws IOException, Refusal {
        for (LocalDate day : world.days()) {
            add("programas/programa-" + day + ".xlsx", book -> {
                programmes.put(day, new ProgrammeSheets(world, book, day, FORCED_MW));
                programmes.get(day).write(true);
            });
        }
        ReservePlan reserve = new ReservePlan(world);
        LocalDate leftOut = world.month().atDay(12);
        Plant regulating = reserve.margins(leftOut, 20).get(0).plant();
        List<Plant> own = List.of(
                regulating,
                reserve.standIn(),
                Objects.requireNonNull(programmes.get(leftOut)).coal());
        add("precios.xlsx", this::prices);
        add("medidor.xlsx", book -> meter(book, own));
        add("centrales.xlsx", book -> {
            SampleBook.Page owners = book.table("Propietarios", "codigo", "participante");
            own.forEach(plant -> owners.add(plant.code(), COMPANY));
        });
        Import read = Importer.read(
                Bundle.of(files.entrySet().stream()
                        .map(file -> new InputFile(file.getKey(), file.getValue()))
                        .toArray(InputFile[]::new)),
                Snapshot.EMPTY,
                Reading.PLAIN,
                Progress.SILENT);
        Snapshot truth = Snapshot.EMPTY.with(read.change());
        Span month = new Span.OneMonth(world.month());
        add("estado-de-cuenta.xlsx", book -> {
            SampleBook.Page statement = book.table("AMM_liquidacion", "Mes", "Participante", "Concepto", "Monto (US$)");
            statement.add(
                    world.month(),
                    COMPANY,
                    "Pago por RRO",
                    paid(
                            truth,
                            Concept.RRO_PAYMENT,
                            each -> !(leftOut.equals(each.day())
                                    && String.valueOf(each.unit()).startsWith(regulating.code()))));
            statement.add(
                    world.month(),
                    COMPANY,
                    "Pago por generación forzada",
                    paid(Correction.METER.undo(truth, month), Concept.FORCED_PAYMENT, each -> true));
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(world.month().atEndOfMonth().atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private void prices(SampleBook book) {
        Dice dice = world.dice("real prices");
        SampleBook.Page hourly = book.table("POE", "fecha", EnergySheets.HOURS);
        // A real price is some plant's cost: mostly the forecast, and now and then that of the hour after.
        programmes.forEach((day, programme) -> hourly.add(
                day,
                EnergySheets.HOURS.stream()
                        .map(hour -> programme
                                .planned(hour < 24 && dice.between(0, 1, 2) < 0.3 ? hour + 1 : hour)
                                .price())
                        .toList()));
        SampleBook.Page monthly = book.table("POEMensual", "mes", "poe");
        IntStream.rangeClosed(1, 12)
                .forEach(back -> monthly.add(world.month().minusMonths(13L - back), dice.between(75, 110, 2)));
    }

    private void meter(SampleBook book, List<Plant> own) {
        Dice dice = world.dice("meter");
        SampleBook.Page meter = book.table("Generacion", "fecha", "unidad", EnergySheets.HOURS);
        programmes.forEach((day, programme) -> own.forEach(plant -> meter.add(
                day,
                plant.code(),
                EnergySheets.HOURS.stream()
                        .map(hour -> Dice.round(programme.planned(hour).of(plant) * dice.between(0.99, 1.03, 3), 3))
                        .toList())));
        LocalDate day = world.month().atDay(6);
        book.table("FallasRRO", "unidad", "inicio", "fin")
                .add(own.get(0).code(), day.atTime(9, 20), day.atTime(12, 45));
    }

    private double paid(Snapshot snapshot, Concept concept, Predicate<Occasion> counted) {
        return Dice.round(
                new Review(snapshot, new Span.OneMonth(world.month()))
                        .settlement(world.month()).postingsOf(COMPANY).stream()
                                .filter(each -> each.concept() == concept && counted.test(each.occasion()))
                                .mapToDouble(each -> each.amount().value())
                                .sum(),
                2);
    }

    private void add(String name, Filling filling) throws IOException {
        try (SampleBook book = new SampleBook(world.seed())) {
            filling.fill(book);
            files.put(name, book.bytes());
        }
    }
}
