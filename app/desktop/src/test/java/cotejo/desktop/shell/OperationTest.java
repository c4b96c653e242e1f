package cotejo.desktop.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OperationTest extends WindowDriver {
    @Test
    void theOperationIsCheckedExplainedAndItsCalendarExported() throws IOException {
        open(Project.OPERATION);
        visit("operation");
        assertThat(marksIn("tab-forecast-plot")).isEqualTo(24);
        click("#tab-orders");
        assertThat(marksIn("operation-orders")).isEqualTo(62);
        click("#part-declared");
        clickCell("tab-weeklyCosts-grid", 2, "cvg");
        assertThat(textOf("#why")).contains("NCC-1 A1.3.1", "consumo * precio_combustible + oym");

        visit("regional");
        clickCell("tab-regionalOffers-grid", 0, "admitida_mw");
        assertThat(textOf("#why")).contains("NCC-1 A1.4.1.1");

        visit("calendar");
        willPick(folder.resolve("plazos.ics"));
        click("#calendar-ics");
        String calendar = Files.readString(folder.resolve("plazos.ics"));
        assertThat(calendar).contains("DTSTART:20250312T200000Z\r\n").endsWith("END:VCALENDAR\r\n");
        assertThat(calendar.replace("\r\n ", ""))
                .contains("SUMMARY:Datos para la programación semanal · GEN01 · Fuera de hora");
        assertThat(calendar.lines()).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    }
}
