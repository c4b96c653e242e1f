package cotejo.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Sheets;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.mapping.ProfileFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Whatever a file holds, reading it ends in rows or in a refusal that can be worded: never in another exception. {@code -Dcotejo.fuzz=N} tries N times as many. */
class FuzzTest {
    private static final List<String> CELLS = List.of(
            "",
            "",
            " ",
            "0",
            "1",
            "2",
            "24",
            "25",
            "-1",
            "1.5",
            "1,5",
            "1,234",
            "1.234",
            "1e400",
            "99999999999",
            "(3)",
            "5%",
            "$",
            "US$ 4",
            ".",
            ",",
            "-",
            "Total",
            "TOTAL A",
            "H1",
            "H0",
            "24:00",
            "00:00",
            "00:15",
            "7:07",
            "13:00 p.m.",
            "23:45-24:00",
            "5-3",
            "2025-03-01",
            "01/03/2025 24:00",
            "2025-03-01T00:15",
            "31/02/2025",
            "03/14/2025",
            "1 de marzo de 2025",
            "mar-25",
            "45717",
            "#N/A",
            "A",
            "B",
            "si",
            "motor",
            "forzada",
            "sustitucion",
            "prefp",
            "kWh",
            "(MW)",
            "Fuente: x",
            "En kWh",
            "Q/MWh",
            "US$/kWh",
            "miles de GWh",
            "UTC",
            "Hora GMT+99",
            "Marzo de 2025",
            "Día",
            "2025-03-01 23:59:59",
            "2025-03-01 01:00+05:30",
            "3/1/2025",
            "3/2/2025",
            "1e-320",
            "9999999",
            "5-",
            "\u00a0",
            "ñ\u0301",
            "=1+1",
            "'",
            "\"\"");
    private static final int TIMES = Integer.getInteger("cotejo.fuzz", 1);
    private static final List<String> PIECES = List.of(
            "",
            "<",
            ">",
            "\"",
            "'",
            "/",
            "-",
            "-1",
            "0",
            "99999999999",
            "2147483647",
            "&",
            "&#0;",
            ";",
            ",",
            "\t",
            "\n",
            "\r",
            "=",
            ":",
            "Z",
            "é",
            "\\u12",
            "</",
            "E999");
    private static final Map<String, String> PARTS =
            partsOf(Workbooks.xlsx("# Demanda\nfecha|participante|1\n2025-03-01|A|5", book -> {
                book.getSheetAt(0).setColumnHidden(2, true);
                book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
            }));
    private static final List<Column<?>> COLUMNS = Sheets.ALL.stream()
            .flatMap(sheet -> sheet.columns().stream())
            .distinct()
            .toList();

    private static void readsOrRefuses(InputFile file) {
        try {
            Import read = Workbooks.read(file);
            read.notices()
                    .forEach(
                            notice -> assertThat(Workbooks.SPANISH.word(notice)).isNotBlank());
            Snapshot snapshot = Snapshot.EMPTY.with(read.change());
            assertThat(Tables.filled(new Review(snapshot, Review.defaultSpan(snapshot, LocalDate.EPOCH))))
                    .isNotEmpty();
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem ->
                            assertThat(Workbooks.SPANISH.word(problem)).contains(file.name()));
        }
    }

    private static void times(long seed, Consumer<Random> trial) {
        Random random = new Random(seed);
        IntStream.range(0, TIMES).forEach(round -> trial.accept(random));
    }

    /** With a few stretches replaced or repeated. */
    private static String spoilt(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int change = 1 + random.nextInt(3); change > 0; change--) {
            int at = random.nextInt(changed.length() + 1);
            int end = Math.min(changed.length(), at + random.nextInt(4));
            changed.replace(
                    at,
                    end,
                    random.nextInt(4) == 0 ? changed.substring(random.nextInt(at + 1), end) : any(PIECES, random));
        }
        return changed.toString();
    }

    private static <T> T any(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    @Property(seed = "11", tries = 3_000)
    void anyTextInAnyColumn(@ForAll long seed) throws Refusal {
        CellReader reader = CellReader.guatemalan(
                Book.open(Workbooks.text("a.csv", "x"), Progress.SILENT).read("a"));
        times(seed, random -> {
            Column<?> column = any(COLUMNS, random);
            String letters = "01239.,:/- %$()eTahZ+";
            String text = random.nextBoolean()
                    ? spoilt(any(CELLS, random) + "    ", random)
                    : random.ints(random.nextInt(15), 0, letters.length())
                            .mapToObj(at -> letters.substring(at, at + 1))
                            .collect(joining());
            try {
                HourLabel.of(Cell.of(text)).ifPresent(label -> assertThat(text).isNotBlank());
                Object value = reader.read(Cell.of(text), column, 0);
                assertThat(
                                value instanceof Double number
                                        ? Double.isFinite(number)
                                        : column.type()
                                                .parse(ValueType.plain(value))
                                                .equals(value))
                        .as(text)
                        .isTrue();
            } catch (BadValue refused) {
                assertThat(Workbooks.SPANISH.word(refused.reason())).isNotBlank();
            }
        });
    }

    @Property(seed = "15", tries = 600)
    void markupWithSomeCharactersSpoilt(@ForAll long seed) {
        times(
                seed,
                random -> readsOrRefuses(
                        switch (random.nextInt(4)) {
                            case 0 -> Spreadsheets.ods(spoilt(Spreadsheets.OPEN_DOCUMENT, random));
                            case 1 -> Workbooks.text("Demanda.xls", spoilt(Spreadsheets.XML_2003, random));
                            case 2 -> Workbooks.text("Demanda.xls", spoilt(Spreadsheets.HTML, random));
                            default ->
                                Workbooks.text(
                                        "Demanda.csv",
                                        spoilt(
                                                "sep=;\nEn kWh\nfecha;hora;\"A; B\";C\n01/03/2025;00:30;1,5;\"2\"\n01/03/2025;24:00;1;=\"3\"\n",
                                                random));
                        }));
    }

    /** The zip stays sound, so that the damage reaches our own scanner. */
    @Property(seed = "16", tries = 300)
    void aWorkbookWithOnePartSpoilt(@ForAll long seed) {
        times(seed, random -> {
            Map<String, String> parts = new HashMap<>(PARTS);
            parts.compute(
                    any(
                            List.of(
                                    "xl/worksheets/sheet1.xml",
                                    "xl/worksheets/sheet1.xml",
                                    "xl/styles.xml",
                                    "xl/sharedStrings.xml",
                                    "xl/workbook.xml"),
                            random),
                    (name, xml) -> spoilt(xml, random));
            readsOrRefuses(Spreadsheets.zipped("libro.xlsx", parts));
        });
    }

    @Property(seed = "17", tries = 300)
    void aProfileWithSomeCharactersSpoilt(@ForAll long seed) throws IOException {
        Path file = Files.createTempFile("perfil", ".properties");
        InputFile meter = Workbooks.text("m.csv", "Lectura;01/03/2025\nMedidor;Hora;Activa\nM;1;5");
        try {
            times(seed, random -> {
                try {
                    Files.writeString(
                            file,
                            spoilt(
                                    "sheet=Demanda\nunit=kWh\nclock=END\ndates=DMY\nnegated=false\nheading.medidor=participante\nheading.activa=mwh\nset.fecha=@B1\nalias.M=D1\n",
                                    random));
                    MappingProfile profile = new ProfileFolder(file.getParent()).named(file.toString());
                    assertThat(Workbooks.read(meter, new Reading(Answers.NONE, List.of(), profile, null))
                                    .files())
                            .containsExactly(meter);
                } catch (Refusal refusal) {
                    assertThat(Workbooks.SPANISH.word(refusal.problems().get(0)))
                            .containsAnyOf("m.csv", "perfil");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "12", tries = 2_500)
    void anyCellsUnderAnyHeadings(@ForAll long seed) {
        times(seed, random -> {
            Sheet sheet = any(Sheets.TEMPLATE, random);
            List<String> headings = Sheets.asListed(sheet).stream()
                    .filter(column -> column.isRequired() || random.nextInt(4) == 0)
                    .map(Column::name)
                    .collect(toCollection(ArrayList::new));
            for (int change = random.nextInt(4); change > 0; change--) {
                headings.set(random.nextInt(headings.size()), any(CELLS, random));
                headings.add(any(CELLS, random));
            }
            List<List<String>> palettes = headings.stream()
                    .map(heading ->
                            List.of(plausible(heading), plausible(heading), plausible(heading), any(CELLS, random)))
                    .toList();
            String lines = IntStream.range(0, 1 + random.nextInt(4))
                    .mapToObj(line -> palettes.stream()
                            .map(palette -> any(palette, random))
                            .collect(joining("\t")))
                    .collect(joining("\n"));

            readsOrRefuses(new InputFile(
                    sheet.name() + ".tsv",
                    ((random.nextInt(3) == 0 ? any(CELLS, random) + "\n" : "") + String.join("\t", headings) + "\n"
                                    + lines)
                            .getBytes(UTF_8)));
        });
    }

    @Property(seed = "13", tries = 150)
    void aProgrammeWithSomeCellsSpoilt(@ForAll long seed) {
        times(seed, random -> {
            String programme = random.nextBoolean() ? Programmes.DAY : Programmes.WEEK;
            String spoilt = programme
                    .lines()
                    .map(line -> line.startsWith("# ")
                            ? line
                            : Stream.of(line.split("\\|", -1))
                                    .map(cell -> random.nextInt(150) == 0
                                            ? any(CELLS, random).replace("=1+1", "0")
                                            : cell)
                                    .collect(joining("|")))
                    .collect(joining("\n"));

            readsOrRefuses(Workbooks.xlsx(spoilt));
        });
    }

    @Property(seed = "14", tries = 150)
    void aWorkbookWithSomeBytesSpoilt(@ForAll long seed) {
        times(seed, random -> {
            boolean old = random.nextBoolean();
            byte[] content = Workbooks.fill(
                    old ? new HSSFWorkbook() : new XSSFWorkbook(), "# POEMensual\nmes|poe\n2025-01-01|5", book -> {});
            random.ints(3, 0, content.length).forEach(offset -> content[offset] = (byte) random.nextInt());

            readsOrRefuses(new InputFile(old ? "libro.xls" : "libro.xlsx", content));
        });
    }

    private static String plausible(String heading) {
        return switch (heading) {
            case "fecha", "desde", "hasta", "inicio", "fin", "semana", "mes", "fin_intervalo" -> "2025-03-02";
            case "tecnologia" -> "hidro";
            case "tipo" -> "degradacion";
            case "banda" -> "media";
            case "estado" -> "parcial";
            case "causa" -> "amm";
            default -> "1";
        };
    }

    private static Map<String, String> partsOf(InputFile book) {
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book.content()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }
}
