package cotejo.desktop.session;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftNameTest {
    private static final Texts SPANISH = Texts.in(Language.ES);

    private static InputFile file(String name, String text) {
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String nameOf(InputFile... files) throws Refusal {
        return DraftName.of(Importer.read(Bundle.of(files), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT), SPANISH);
    }

    @ParameterizedTest
    @CsvSource({
        "ES, DAILY:2023-03-01 DAILY:2023-03-31 WEEKLY:2023-02-26, Programas de marzo de 2023",
        "EN, DAILY:2023-03-01 DAILY:2023-03-02, Programmes of March 2023",
        "ES, WEEKLY:2023-02-26 WEEKLY:2023-03-05, Programas de febrero de 2023 a marzo de 2023",
        "ES, POST_DISPATCH:2023-05-01 POST_DISPATCH:2023-05-02, Posdespachos de mayo de 2023",
        "ES, POST_DISPATCH:2023-05-01 DAILY:2023-05-01, Programas y posdespachos de mayo de 2023"
    })
    void publicationsGiveTheirKindAndMonths(Language language, String published, String name) {
        List<String> each = List.of(published.split(" ", -1));
        Import read = new Import(
                each.stream().map(text -> file(text, "")).toList(),
                new Change(each.stream().map(Publication::parse).collect(Collectors.toSet()), List.of(), List.of()),
                List.of());

        assertThat(DraftName.of(read, Texts.in(language))).isEqualTo(name);
    }

    @Test
    void severalFilesOfTheUsersOwnGiveTheirMonthIfTheyHaveOne() throws Refusal {
        InputFile units = file("Unidades.csv", "codigo,tecnologia,potencia_maxima_mw\nA,motor,5");

        assertThat(nameOf(units, file("Generacion.csv", "fecha,hora,unidad,mwh\n2025-03-02,1,A,4")))
                .isEqualTo("Datos de marzo de 2025");
        assertThat(nameOf(units, file("ArranqueNegro.csv", "unidad,vnra_usd\nA,4")))
                .isEqualTo("caso");
    }

    @ParameterizedTest
    @CsvSource({
        "marzo/Mi libro.xlsx, Mi libro",
        "'a*b?c .xlsx', a_b_c",
        "nul.xlsx, nul_",
        "COM1.csv, COM1_",
        ".csv, caso"
    })
    void oneFileGivesItsOwnNameAsWindowsAllowsIt(String file, String name) {
        assertThat(DraftName.of(new Import(List.of(file(file, "")), Change.putting(List.of()), List.of()), SPANISH))
                .isEqualTo(name);
    }
}
