package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.Reissued;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewCommandsTest {
    private static final Path FILING = Project.SMALL.resolveSibling("informe-2021-08.xlsx");
    private static final String HEADING = "mes,participante,concepto,monto_usd\n";

    @TempDir
    Path folder;

    /** A is paid 30, which D bears. */
    private Path market(String filed) throws IOException {
        Path input = Files.createDirectories(folder.resolve("in" + filed));
        Files.writeString(input.resolve("OfertasRRO.csv"), "unidad,precio\nA,10\n");
        Files.writeString(
                input.resolve("AsignacionRRO.csv"), "fecha,hora,unidad,subir_mw,bajar_mw\n2025-03-10,1,A,4,2\n");
        Files.writeString(
                input.resolve("Demanda.csv"),
                IntStream.rangeClosed(1, 24)
                        .mapToObj(hour -> "2025-03-10," + hour + ",D,1\n")
                        .collect(joining("", "fecha,hora,participante,mwh\n", "")));
        Files.writeString(
                input.resolve("AMM_liquidacion.csv"),
                HEADING + "2025-03,A,rro_pago," + filed + "\n2025-03,D,rro_cargo,-" + filed + "\n");
        return input;
    }

    @Test
    void theSampleFilingGivesItsFiveErrorsAsFiveFindings() {
        assertThat(Call.of("review", FILING).lines().stream().filter(line -> line.contains("el AMM informa")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("no se aplica el tope"),
                        line -> assertThat(line).contains("otra lectura de la norma (rrr_"),
                        line -> assertThat(line).contains("GU02 · Cargo por RRa", "el doble"),
                        line -> assertThat(line).contains("GEN01 · Pago por generación forzada", "Sin explicar"),
                        line -> assertThat(line).contains("kW por MW"));
    }

    @Test
    void strictFailsWhileAFindingIsOpenAndAgainWhenItsFigureChanges() throws IOException {
        Path stored = folder.resolve("c.cotejo");
        Call.of("import", stored, market("60")).lines();
        Call open = Call.of("review", stored, "--strict");
        assertThat(open.status()).isEqualTo(3);

        Call.of(
                        "decide",
                        stored,
                        "dispute",
                        open.out().lines().skip(1).findFirst().orElseThrow().split(" ", -1)[0],
                        "--by",
                        "CNEE",
                        "--note",
                        "La cifra del AMM es el doble")
                .lines();
        Call.of("decide", stored, "accept", "all", "--by", "CNEE").lines();
        Call.of("sign-off", stored, "--by", "CNEE").lines();
        Call.of("import", stored, market("60"), "--replace").lines();
        assertThat(Call.of("review", stored, "--strict").lines())
                .anyMatch(line -> line.contains("La cifra del AMM es el doble"));

        Call.of("import", stored, market("45")).lines();
        Call reopened = Call.of("review", stored, "--strict");
        assertThat(reopened.status()).isEqualTo(3);
        assertThat(reopened.out()).contains("Reabierto", "AMM_liquidacion");
        assertThat(Call.of("show", stored, "cierres").lines().get(1)).contains(",no,AMM_liquidacion,");
        assertThat(Call.of("compare", stored, "--since", "1", "--filed").lines())
                .contains("A,60.00,45.00,-15.00,completo");
    }

    @Test
    void compareShowsWhatTheAmendmentCostEachParticipant() throws IOException {
        Path workbook = folder.resolve("c.xlsx");

        assertThat(Call.of("compare", Project.SMALL, "--scenario", "texto_2013", "--by-concept", "--workbook", workbook)
                        .lines()
                        .stream()
                        .skip(1))
                .anyMatch(line -> line.startsWith("DIS01,rra_cargo,"))
                .allMatch(line -> line.contains(",rra_"));
        assertThat(workbook).isNotEmptyFile();
        assertThat(Call.of("compare", market("60"), market("45"), "--filed", "--explain", "D")
                        .out())
                .contains("[D]: 15 US$", "celda D3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"compare; --scenario", "compare --scenario nada; texto_2013", "review --pdf a.xlsx; pdf"})
    void aWrongCallSaysWhatIsWrong(String words, String message) throws IOException {
        Call call = Call.of(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(market("30")))
                .toArray());

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void aLikelyGroupIsListedAndAcceptedByItsCode() throws IOException {
        Path stored = folder.resolve("c.cotejo");
        Call.of("import", stored, Reissued.nextDay(folder)).lines();

        assertThat(Call.of("group", stored).lines()).singleElement().asString().contains("KAH-H1", "KAH-H2");
        assertThat(Call.of("group", stored, "OTRO").status()).isEqualTo(2);
        assertThat(Call.of("group", stored, "KAH-H").err()).contains("forman ahora el grupo KAH-H");
        assertThat(Call.of("group", stored).lines()).isEmpty();
    }
}
