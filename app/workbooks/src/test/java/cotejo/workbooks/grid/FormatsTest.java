package cotejo.workbooks.grid;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static final String SHEET =
            "# Unidades\ncodigo|desde|tecnologia|potencia_maxima_mw|nombre\nA|2025-03-02|motor|1234.5|Añil, S. A.";
    private static final String CSV =
            "codigo,desde,tecnologia,potencia_maxima_mw,nombre\nA,2025-03-02,motor,1234.5,\"Añil, S. A.\"\n";
    private static final List<String> UNIT = List.of("A 2025-03-02 motor 1234.5 Añil, S. A.");

    @TempDir
    Path folder;

    private static InputFile csv(String name, String text) {
        return new InputFile(name, text.getBytes(UTF_8));
    }

    private static Import load(Path... paths) throws Refusal {
        return Importer.read(InputFiles.load(List.of(paths)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static Stream<InputFile> sameUnit() {
        String semicolons =
                "Unidades de marzo;;;;\r\ncodigo;desde;tecnologia;potencia_maxima_mw;nombre\r\nA;02/03/2025;motor;1.234,5;Añil, S. A.\r\n;;;;\r\n";
        String tabs = semicolons.replace(';', '\t');
        return Stream.of(
                new InputFile("libro.xls", Workbooks.fill(new HSSFWorkbook(), SHEET, book -> {})),
                new InputFile("libro.xlsm", Workbooks.fill(new XSSFWorkbook(XSSFWorkbookType.XLSM), SHEET, book -> {})),
                new InputFile("misnamed.xls", Workbooks.xlsx(SHEET).content()),
                csv("Unidades.csv", CSV),
                csv("unidades_2025-03 (1).csv", "\ufeff" + CSV),
                csv("Mi libro - Unidades.csv", "sep=;\n" + semicolons),
                csv("datos.txt", CSV.replace('\n', '\r')),
                new InputFile("Unidades.csv", semicolons.getBytes(Charset.forName("windows-1252"))),
                new InputFile("Unidades.tsv", tabs.getBytes(StandardCharsets.UTF_16)),
                new InputFile("Unidades.tsv", tabs.getBytes(StandardCharsets.UTF_16LE)),
                Bundle.pasted(tabs, Units.SHEET).files().get(0));
    }

    @ParameterizedTest
    @MethodSource("sameUnit")
    void everyFormatGivesTheSameRow(InputFile file) throws Refusal {
        assertThat(rows(snapshot(file), Units.SHEET)).isEqualTo(UNIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "fecha,hora,poe\n"})
    void aTextFileWithNoDataIsSaid(String text) throws Refusal {
        assertThat(notices(csv("POE.csv", text))).containsExactly("POE.csv, hoja POE: no tiene datos");
    }

    @Test
    void anAssumedEncodingIsSaid() throws Refusal {
        assertThat(notices(new InputFile("Unidades.csv", CSV.getBytes(StandardCharsets.ISO_8859_1))))
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }

    @Test
    void aSheetWithAnotherWordInItsNameIsNotTakenForOurs() throws Refusal {
        InputFile file =
                Workbooks.xlsx(SHEET + "\n# Demanda proyectada\nfecha|hora|participante|mwh\n2025-03-01|1|D|5");

        assertThat(snapshot(file).has(Demand.SHEET)).isFalse();
        assertThat(notices(file)).singleElement().asString().contains("Demanda proyectada", "no se leyó");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "2025-01,12,5|celda C2",
                "2025-01,#¡REF!|#¡REF!",
                "2025-01,\"12|comillas",
                "2025-01,\"1,234\"|--decimal"
            })
    void aLineOfTextThatCannotBeTrustedIsRefused(String line, String cause) {
        assertThat(refusal(csv("POEMensual.csv", "mes,poe\n" + line + "\n")))
                .singleElement()
                .asString()
                .contains("POEMensual.csv", cause);
    }

    @Test
    void anOldWorkbooksUncomputedFormulaIsNotZero() throws Refusal {
        String sheet = "# POEMensual\nmes|poe\n'2025-01|=40*2\n'2025-02|=1-1";

        assertThat(refusal(new InputFile("a.xls", Workbooks.fill(new HSSFWorkbook(), sheet, book -> {}))))
                .singleElement()
                .asString()
                .contains("celda B2", "fórmula");
        assertThat(rows(
                        snapshot(new InputFile(
                                "a.xls",
                                Workbooks.fill(
                                        new HSSFWorkbook(),
                                        sheet,
                                        book -> book.getCreationHelper()
                                                .createFormulaEvaluator()
                                                .evaluateAll()))),
                        MonthlyPrices.SHEET))
                .containsExactly("2025-01 80", "2025-02 0");
    }

    @Test
    void aFolderAndAZipAreReadWholeAndTheirStrayFilesReported() throws IOException, Refusal {
        Map<String, byte[]> files = Map.of(
                "Unidades.csv",
                CSV.getBytes(UTF_8),
                "mes/OfertasRRO.csv",
                "unidad,precio\nA,5".getBytes(UTF_8),
                "~$libro.xlsx",
                new byte[] {1},
                "leeme.pdf",
                new byte[] {1},
                "otro.csv",
                "x,y\n1,2".getBytes(UTF_8));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            FileUtils.writeByteArrayToFile(
                    folder.resolve("datos").resolve(file.getKey()).toFile(), file.getValue());
        }
        Files.write(folder.resolve("datos.zip"), zip(files));

        for (String container : List.of("datos", "datos.zip")) {
            Import read = load(folder.resolve(container));

            assertThat(read.files())
                    .extracting(InputFile::name)
                    .containsExactly(container + "/Unidades.csv", container + "/mes/OfertasRRO.csv");
            assertThat(read.notices().stream().map(Workbooks.SPANISH::word))
                    .hasSize(2)
                    .anyMatch(notice -> notice.contains("leeme.pdf"))
                    .anyMatch(notice -> notice.contains("otro.csv"));
        }
    }

    @Test
    void aPasswordGetsAPlainMessage() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("clave");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(Workbooks.xlsx(SHEET).content());
            }
            container.writeFilesystem(locked);
        }
        org.apache.poi.hssf.record.crypto.Biff8EncryptionKey.setCurrentUserPassword("clave");
        byte[] old = Workbooks.fill(new HSSFWorkbook(), SHEET, book -> {});
        org.apache.poi.hssf.record.crypto.Biff8EncryptionKey.setCurrentUserPassword(null);

        assertThat(refusal(new InputFile("a.xlsx", locked.toByteArray()), new InputFile("b.xls", old)))
                .containsExactly(
                        "a.xlsx: tiene contraseña; guarde una copia sin ella",
                        "b.xls: tiene contraseña; guarde una copia sin ella");
    }

    @Test
    void aBrokenFileGetsAPlainMessage() throws IOException {
        byte[] whole = Workbooks.xlsx(SHEET).content();

        for (byte[] content :
                List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), zip(Map.of("a.txt", whole)))) {

            assertThat(refusal(new InputFile("libro.xlsx", content)))
                    .singleElement()
                    .asString()
                    .startsWith("libro.xlsx: no es un libro");
        }
    }

    @Test
    void whatWouldExpandPastTheLimitIsRefusedBeforeItIsRead() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(zip(Map.of("[Content_Types].xml", new byte[10], "a.csv", new byte[10])))
                .order(ByteOrder.LITTLE_ENDIAN);
        // Each entry of the directory claims 3 GB.
        IntStream.range(0, bytes.limit() - 28)
                .filter(offset -> bytes.getInt(offset) == 0x02014b50)
                .forEach(offset -> bytes.putInt(offset + 24, 0xC0000000));
        Path archive = Files.write(folder.resolve("grande.zip"), bytes.array());

        assertThat(refusal(new InputFile("grande.xlsx", bytes.array())))
                .singleElement()
                .asString()
                .contains("supera el límite de 4,096 MB");
        assertThatThrownBy(() -> load(archive)).hasMessageContaining("read.tooLarge");
        assertThat(refusal(csv("POE.csv", ",".repeat(20_000) + "x")))
                .singleElement()
                .asString()
                .contains("16,384 columnas");
    }

    @Test
    void aFolderIsSearchedForTheOperatorsZipsAndNoOthers() throws IOException, Refusal {
        for (String name : List.of("PD20250301.zip", "respaldo.zip")) {
            Files.write(folder.resolve(name), zip(Map.of("Unidades.csv", CSV.getBytes(UTF_8))));
        }

        assertThat(load(folder).files())
                .singleElement()
                .matches(file -> file.name().endsWith("/PD20250301.zip/Unidades.csv"));
    }
}
