package cotejo.workbooks.mapping;

import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.xlsx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.MappingProposal;
import cotejo.workbooks.own.Nearest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingTest {
    private static final InputFile METER = xlsx(
            "# Export\nConsumo de clientes\nFecha de lectura|Periodo|Cliente|Energía entregada (kWh)|Tensión\n2025-03-01|1|M-1|1500|13.8");
    private static final InputFile DISPATCH =
            xlsx("# Hoja1\nPosdespacho: generación|2025-03-05\n\nPeriodo|AAA-H|BBB-M\n1|10|20\n2|11|21");

    @TempDir
    Path folder;

    private static Grid grid(InputFile file) throws Refusal {
        try (Book book = Book.open(file, Progress.SILENT)) {
            return book.read(book.sheetNames().get(0));
        }
    }

    private static MappingProfile proposed(InputFile file, Sheet sheet) throws Refusal {
        return new MappingProfile(
                "Mío", sheet, MappingProposal.of(grid(file), sheet).mapping(), Answers.NONE);
    }

    private static List<String> read(InputFile file, Sheet sheet, MappingProfile... saved) throws Refusal {
        return rows(
                Snapshot.EMPTY.with(Workbooks.read(file, new Reading(Answers.NONE, List.of(saved), null, null))
                        .change()),
                sheet);
    }

    @Test
    void proposesTheSheetItsColumnsAndTheirUnit() throws Refusal {
        MappingProposal proposal = MappingProposal.of(grid(METER));

        assertThat(proposal.sheet()).isEqualTo(Demand.SHEET);
        assertThat(proposal.mapping().headings())
                .isEqualTo(Map.of(
                        "fechadelectura",
                        "fecha",
                        "periodo",
                        "hora",
                        "cliente",
                        "participante",
                        "energiaentregadakwh",
                        "kwh"));
    }

    @Test
    void aDateInTheTitleIsTakenFromEachFilesOwnCell() throws Refusal {
        assertThat(MappingProposal.of(grid(DISPATCH)).sheet()).isEqualTo(Generation.SHEET);
        MappingProfile profile = proposed(DISPATCH, Generation.SHEET);

        assertThat(read(xlsx("# Hoja1\nPosdespacho|2025-03-06\n\nPeriodo|AAA-H\n1|7"), Generation.SHEET, profile))
                .containsExactly("2025-03-06 AAA-H 1=7");
    }

    @Test
    void aSettlementReportHasItsConceptsAcrossUnderTheirAliases() throws Refusal {
        Mapping mapping = new Mapping(
                Map.of("agente", "participante", "nombre", ""),
                Map.of("mes", "@B1"),
                Map.of("Cargo RRO", "rro_cargo", "Pago RRO", "rro_pago"),
                "",
                Set.of());
        InputFile report = xlsx(
                "# ITE\nInforme|marzo de 2025\nAgente|Nombre|Cargo RRO|Pago RRO|Total\nD1|Uno|-5||-5\nG1|Dos||5|5");

        assertThat(read(
                        report,
                        FiledStatement.SHEET,
                        new MappingProfile("ITE", FiledStatement.SHEET, mapping, Answers.NONE)))
                .containsExactly("2025-03 D1 rro_cargo -5", "2025-03 G1 rro_pago 5");
    }

    @Test
    void aProfileSurvivesItsFileWithAliasesAndAnswers() throws Refusal {
        Mapping base = proposed(METER, Demand.SHEET).mapping();
        MappingProfile profile = new MappingProfile(
                "Mío",
                Demand.SHEET,
                new Mapping(base.headings(), Map.of(), Map.of("M-1", "GU 01=ñ"), "", Set.of()),
                new Answers(Answers.DecimalMark.COMMA, null));

        new ProfileFolder(folder).save(profile);

        assertThat(new ProfileFolder(folder).all()).containsExactly(profile);
        assertThat(read(METER, Demand.SHEET, profile)).containsExactly("2025-03-01 GU 01=ñ 1=1.5");
    }

    @Test
    void aProfileWithATypedValueIsOnlySuggested() throws Refusal {
        MappingProfile typed = proposed(DISPATCH, Generation.SHEET).setting(Map.of("fecha", "01/01/2025"));

        assertThatThrownBy(() -> read(DISPATCH, Generation.SHEET, typed))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::code)
                                .contains("mapping.needsChoosing"));
    }

    @Test
    void twoProfilesThatFitAreNotChosenBetween() throws Refusal {
        MappingProfile generation = proposed(DISPATCH, Generation.SHEET);
        MappingProfile demand = proposed(DISPATCH, Demand.SHEET);

        assertThatThrownBy(() -> read(DISPATCH, Generation.SHEET, generation, demand))
                .hasMessageContaining("mapping.several");
    }

    @ParameterizedTest
    @CsvSource({
        "Precio spot (Q/MWh), false",
        "Precio spot ¢/kWh, false",
        "Precio spot (US$/MWh), true",
        "Precio spot $/MWh, true"
    })
    void aPriceInAnotherUnitIsNotProposed(String heading, boolean proposed) throws Refusal {
        Grid grid = grid(xlsx("# Hoja1\nfecha|hora|" + heading + "\n2025-03-01|1|90"));
        assertThat(MappingProposal.of(grid, SpotPrices.SHEET)
                        .mapping()
                        .headings()
                        .containsValue("poe"))
                .isEqualTo(proposed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Etapa|Serie|V1|V2\n1|1|5|6",
                "Unidad|Planta|Capacidad|Orden|Acumulado\nA|Uno|5|1|5",
                "Fecha|Hora|El Salvador|Honduras\n2025-03-01|1|5|6",
                "hola|mundo\n1|2"
            })
    void nothingIsProposedWhenNothingFits(String table) throws Refusal {
        assertThat(MappingProposal.fitting(grid(xlsx("# Hoja1\n" + table))).map(MappingProposal::sheet))
                .isEmpty();
    }

    @Test
    void theProfilesUnitAndSignApplyToAMappedColumnUnlessTheFileDisagrees() throws Refusal {
        MappingProfile profile = new MappingProfile(
                "Mío",
                Demand.SHEET,
                new Mapping(Map.of("activa", "mwh"), Map.of(), Map.of(), "kWh", Set.of(), true),
                Answers.NONE);
        String table = "fecha|hora|participante|Activa\n2025-03-01|1|D|-1500";
        new ProfileFolder(folder).save(profile);

        assertThat(read(xlsx("# Hoja1\n" + table), Demand.SHEET, new ProfileFolder(folder).named("Mío")))
                .containsExactly("2025-03-01 D 1=1.5");
        assertThatThrownBy(() -> read(xlsx("# Hoja1\nEn MWh\n" + table), Demand.SHEET, profile))
                .hasMessageContaining("read.unitsDisagree");
    }

    @Test
    void aNameIsSuggestedOnlyIfItIsNear() {
        assertThat(Nearest.close("kWh recibido", List.of("fecha", "hora", "mwh")))
                .isEmpty();
        assertThat(Nearest.close("fehca", List.of("fecha", "hora", "mwh"))).contains("fecha");
    }
}
