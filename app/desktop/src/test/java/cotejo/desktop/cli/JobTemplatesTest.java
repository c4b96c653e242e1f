package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.workbooks.jobs.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobTemplatesTest {
    @TempDir
    Path folder;

    private Path template(Job job) {
        Path file = folder.resolve(job.code() + ".xlsx");
        assertThat(Call.of("template", file, "--job", job.code()).status()).isZero();
        return file;
    }

    private static void change(Path file, Consumer<XSSFWorkbook> edit) throws IOException {
        XSSFWorkbook book;
        try (InputStream in = Files.newInputStream(file)) {
            book = new XSSFWorkbook(in);
        }
        try (book;
                OutputStream out = Files.newOutputStream(file)) {
            edit.accept(book);
            book.write(out);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachExampleOpensAsItIsAndSaysOnlyThatItIsFictitious(Job job) {
        template(job);
        Call call = Call.of("show", template(job), "mapa_caso");

        assertThat(call.status()).isZero();
        assertThat(call.err().lines()).singleElement().asString().contains("ficticias");
    }

    @Test
    void theSettlementsExampleHasOneErrorToFind() {
        // 40 US$ × (12 + 8) ÷ 2 in 24 hours is 9,600; the failure takes six of them.
        assertThat(Call.of("show", template(Job.SETTLEMENT), "diferencias").lines().stream()
                        .skip(1))
                .hasSize(2)
                .anyMatch(line -> line.startsWith("liquidacion,2025-03/EJEMPLO-GEN/rro_pago,monto_usd,9600,7200,"));
    }

    @Test
    void rowsLeftFromTheExampleNeverJoinRealData() throws IOException {
        Path file = template(Job.PROGRAMMES);
        change(file, book -> {
            book.removeSheetAt(book.getSheetIndex("Propietarios"));
            book.removeSheetAt(book.getSheetIndex("GruposRRO"));
        });
        Path target = folder.resolve("caso.cotejo");

        Call together = Call.of("import", target, Project.PROGRAMME, file);
        assertThat(together.status()).isEqualTo(1);
        assertThat(together.err())
                .contains("hoja POEMensual, celda A2", "en esta hoja: 12", "hoja POE, celda A2", "en esta hoja: 24");

        assertThat(Call.of("import", target, Project.PROGRAMME).status()).isZero();
        assertThat(Call.of("import", target, file).status()).isEqualTo(1);

        change(file, book -> {
            book.removeSheetAt(book.getSheetIndex("POE"));
            book.getSheet("POEMensual")
                    .forEach(row -> row.getCell(1).setCellValue(row.getRowNum() == 0 ? "poe" : "90"));
        });
        assertThat(Call.of("import", target, file).status()).isZero();
        assertThat(Call.of("template", file, "--job", "programas").status())
                .as("once filled, it is not written over")
                .isEqualTo(1);
    }

    @Test
    void anUnknownJobIsAWrongCall() {
        Call call = Call.of("template", folder.resolve("x.xlsx"), "--job", "otra");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("programas, liquidacion, pago, firme, aprender");
    }

    @Test
    void theMapCountsEachDayOnce() {
        // One day of prices, all twelve earlier means, a failure on one day, and a statement of the month.
        assertThat(Call.of("show", template(Job.SETTLEMENT), "mapa_caso").lines())
                .anyMatch(line -> line.startsWith(
                        "mapa_poe,POE,1,0,0,30,del 01/03/2025 al 02/03/2025 · del 04/03/2025 al 31/03/2025,"))
                .contains(
                        "mapa_poe_anterior,POEMensual,31,0,0,0,,",
                        "mapa_fallas_rro,FallasRRO,31,0,0,0,,",
                        "mapa_liquidacion,AMM_liquidacion,31,0,0,0,,")
                .anyMatch(line -> line.startsWith("mapa_ofertas_rro,OfertasRRO,7,0,0,24,"));
        assertThat(Call.of("show", template(Job.FIRM), "mapa_caso").lines())
                .anyMatch(line -> line.startsWith("mapa_pradis,CriteriosPRADIS,7,0,0,23,"));
        assertThat(Call.of("show", Project.PROGRAMME, "mapa_caso").lines())
                .anyMatch(line -> line.startsWith("mapa_generacion,Generacion,0,0,1,29,"))
                .anyMatch(line -> line.startsWith("mapa_fallas_rro,FallasRRO,0,0,0,30,"));
    }
}
