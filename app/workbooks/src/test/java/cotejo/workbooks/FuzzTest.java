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
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Whatever a file holds, reading it ends in rows or in a refusal that can be worded: never in another exception. */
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
            "\u00a0",
            "ñ\u0301",
            "=1+1",
            "'",
            "\"\"");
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

    private static <T> T any(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }

    @Property(seed = "11", tries = 3_000)
    void anyTextInAnyColumn(
            @ForAll
                    @StringLength(max = 14)
                    @Chars({
                        '0', '1', '2', '3', '9', '.', ',', ':', '/', '-', ' ', '%', '$', '(', ')', 'e', 'T', 'a', 'h'
                    })
                    String text,
            @ForAll long seed)
            throws Refusal {
        Column<?> column = any(COLUMNS, new Random(seed));
        Grid grid = Book.open(new InputFile("a.csv", new byte[] {'x'}), Progress.SILENT)
                .read("a");
        try {
            HourLabel.of(Cell.of(text)).ifPresent(label -> assertThat(text).isNotBlank());
            Object value = CellReader.guatemalan(grid).read(Cell.of(text), column, 0);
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
    }

    @Property(seed = "12", tries = 2_500)
    void anyCellsUnderAnyHeadings(@ForAll long seed) {
        Random random = new Random(seed);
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
                .map(heading -> List.of(plausible(heading), plausible(heading), plausible(heading), any(CELLS, random)))
                .toList();
        String lines = IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(line ->
                        palettes.stream().map(palette -> any(palette, random)).collect(joining("\t")))
                .collect(joining("\n"));

        readsOrRefuses(
                new InputFile(sheet.name() + ".tsv", (String.join("\t", headings) + "\n" + lines).getBytes(UTF_8)));
    }

    @Property(seed = "13", tries = 150)
    void aProgrammeWithSomeCellsSpoilt(@ForAll long seed) {
        Random random = new Random(seed);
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
    }

    @Property(seed = "14", tries = 150)
    void aWorkbookWithSomeBytesSpoilt(@ForAll long seed) {
        Random random = new Random(seed);
        boolean old = random.nextBoolean();
        byte[] content = Workbooks.fill(
                old ? new HSSFWorkbook() : new XSSFWorkbook(), "# POEMensual\nmes|poe\n2025-01-01|5", book -> {});
        random.ints(3, 0, content.length).forEach(offset -> content[offset] = (byte) random.nextInt());

        readsOrRefuses(new InputFile(old ? "libro.xls" : "libro.xlsx", content));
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
}
