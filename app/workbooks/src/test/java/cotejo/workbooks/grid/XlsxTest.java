package cotejo.workbooks.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Workbooks written by hand, in the ways that no library would write them. */
class XlsxTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String RELATIONSHIPS = "xl/_rels/workbook.xml.rels";
    private static final String ONE_CELL = "<row r=\"1\"><c r=\"A1\" t=\"s\"><v>0</v></c></row>";
    private static final String BROKEN = "read.broken";

    private static final List<String> ROWS = List.of(
            "<row r=\"#\" spans=\"1:3\" x14ac:dyDescent=\"0.25\"><c r=\"A#\" t=\"s\"><v>0</v></c><c r=\"B#\" s=\"1\"><v>45000</v></c><c r=\"AC#\"><v>-1.5E-3</v></c></row>",
            "<row hidden=\"1\" r=\"#\">\n <c r=\"A#\" s=\"1\"/><c r=\"B#\" t=\"e\"><v>#N/A</v></c><c r=\"C#\" t=\"b\"><v>1</v></c><c r=\"D#\"></c></row>\r\n",
            "<row r=\"#\" ht=\"12.5\" customHeight=\"1\"/>",
            "<row><c r=\"B#\" t=\"n\"><v>7</v></c></row>");
    private static final List<String> ODDITIES = List.of(
            "<c><v>3</v></c>",
            "<c r=\"Z1\"><f>1+1</f></c>",
            "<c r='Y1' t='inlineStr'><is><t>año</t></is></c>",
            "<!-- <c r=\"X1\"><v>1</v></c> -->",
            "<c r=\"W1\"><v></v></c>",
            "<c r=\"V1\"><v>&#49;</v></c>",
            " r=\"9\"",
            " s=\"1\"",
            " y:z=\"1\"",
            "</row>",
            "<row>",
            "]]>",
            "&",
            "<",
            ">",
            "\"",
            " ",
            "0",
            "9999999999",
            "é",
            "\0");

    private static Map<String, String> parts(String sheetData) {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Default Extension='xml' ContentType='application/xml'/><Override PartName='/xl/s.xml' ContentType='"
                        + type + "sharedStrings+xml'/>" + "<Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put("_rels/.rels", relationship("officeDocument", "xl/workbook.xml"));
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='a' r:id='1'/></sheets></workbook>");
        parts.put(RELATIONSHIPS, relationship("worksheet", "worksheets/sheet1.xml"));
        parts.put("xl/s.xml", "<sst><si><t>uno</t></si></sst>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put(SHEET, "<worksheet xmlns:x14ac='x'>" + sheetData + "</sheetData></worksheet>");
        return parts;
    }

    private static String relationship(String kind, String target) {
        return "<Relationships><Relationship Id='1' Type='any/" + kind + "' Target='" + target + "'/></Relationships>";
    }

    /** Its cells, or the cause of its refusal. */
    private static String read(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        try (Book book = Book.open(new InputFile("a.xlsx", bytes.toByteArray()), Progress.SILENT)) {
            return book.read("a").lines().stream()
                    .flatMap(line -> line.filled()
                            .mapToObj(column -> line.row() + ":" + column + (line.isHidden() ? " hidden " : " ")
                                    + line.at(column).kind() + " "
                                    + line.at(column).written()))
                    .collect(joining("\n"));
        } catch (Refusal refusal) {
            return refusal.getMessage().replaceFirst("(?s).*key=(read\\.\\w+).*", "$1");
        }
    }

    /** A space in the tag leaves every row to the XML parser. */
    @Property(tries = 1_000)
    void plainRowsReadAsTheParserReadsThem(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder();
        int count = random.nextInt(20) == 0 ? 2_000 : 6;
        for (int row = 1; row <= count; row++) {
            rows.append(ROWS.get(random.nextInt(ROWS.size())).replace("#\"", row + "\""));
        }
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int anywhere = random.nextInt(rows.length());
            int place = random.nextBoolean()
                    ? anywhere
                    : Math.max(0, rows.indexOf(random.nextBoolean() ? "<c" : ">", anywhere));
            rows.replace(place, place + random.nextInt(4) / 3, ODDITIES.get(random.nextInt(ODDITIES.size())));
        }

        assertThat(read(parts("<sheetData>" + rows))).isEqualTo(read(parts("<sheetData >" + rows)));
    }

    @Test
    void aRowGoesOnAfterItsFirstFormula() throws IOException {
        String rows =
                "<row r=\"3\" hidden=\"1\"><c r=\"B3\" s=\"1\"><v>5</v></c><c><f>B3</f><v>6</v></c></row><row><c><v>7</v></c></row>";

        assertThat(read(parts("<sheetData>" + rows)).lines())
                .containsExactly("2:1 hidden DATE 5", "2:2 hidden NUMBER 6", "3:0 NUMBER 7");
    }

    @Test
    void rowsInACommentAreNotRead() throws IOException {
        assertThat(read(parts("<!-- <sheetData>" + ONE_CELL + " --><sheetData>")))
                .isEmpty();
        assertThat(read(parts("<sheetData ><!-- <sheetData>" + ONE_CELL + " -->")))
                .isEmpty();
    }

    @Test
    void aPartIsFoundHoweverItsPathIsWritten() throws IOException {
        for (String target :
                List.of("/xl/worksheets/sheet1.xml", "../xl/./Worksheets/sheet%31.xml", "worksheets\\sheet1.xml")) {
            Map<String, String> parts = parts("<sheetData>" + ONE_CELL);
            parts.put(RELATIONSHIPS, relationship("worksheet", target));

            assertThat(read(parts)).as(target).isEqualTo("0:0 TEXT uno");
        }
    }

    @Test
    void aZipThatLacksAPartRepeatsOneOrHasThousandsIsRefused() throws IOException {
        for (String lost : List.of("[Content_Types].xml", "_rels/.rels", "xl/workbook.xml", RELATIONSHIPS, SHEET)) {
            Map<String, String> parts = parts("<sheetData>");
            parts.remove(lost);

            assertThat(read(parts)).as(lost).isEqualTo(BROKEN);
        }
        Map<String, String> repeated = parts("<sheetData>");
        repeated.put("XL/worksheets/sheet1.xml", repeated.get(SHEET));
        Map<String, String> many = parts("<sheetData>");
        IntStream.range(0, 1_000).forEach(index -> many.put(index + ".xml", ""));
        Map<String, String> typed = parts("<sheetData>");
        typed.put(RELATIONSHIPS, "<!DOCTYPE Relationships>" + typed.get(RELATIONSHIPS));

        Map<String, String> untyped = parts("<sheetData>");
        untyped.put("[Content_Types].xml", "<Types/>");

        assertThat(List.of(read(repeated), read(many), read(typed), read(untyped)))
                .containsOnly(BROKEN);
    }
}
