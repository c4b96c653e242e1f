package cotejo.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Field;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.own.MappingProposal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainWordsTest {
    private static final Set<String> ONLY_FOR_COMMANDS = Set.of("curve.checkNeeds", "group.command");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anual-pequeno-2025.xlsx",
                "generador-2025-02.zip",
                "informe-2021-08.xlsx",
                "mercado-2025-03.xlsx",
                "operacion-2025-03.xlsx",
                "programa-2025-04-02.xlsx"
            })
    void noTableFindingOrExplanationShowsWhatIsMeantForPrograms(String sample) throws Refusal {
        ReaderScan scan =
                new ReaderScan(List.of(Project.ROOT.resolve("sample-workbooks").resolve(sample)));

        assertThat(scan.worded()).isGreaterThan(1_000);
        assertThat(scan.leaks()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void noTextOutsideTheCommandLineNamesACodeOrAFlag(Language language) {
        Texts texts = Texts.in(language);

        assertThat(texts.keys().stream()
                        .filter(key -> !key.matches("(cli|help)\\..*") && !ONLY_FOR_COMMANDS.contains(key))
                        .filter(key -> ReaderScan.MACHINE
                                .matcher(texts.get(key).replace("precio_combustible", ""))
                                .find()))
                .isEmpty();
    }

    @Test
    void theAssistantOffersEveryColumnInWordsOfItsOwn() {
        Texts texts = Texts.in(Language.ES);

        for (Sheet sheet : Catalogue.IMPORTABLE) {
            assertThat(MappingProposal.targets(sheet).stream()
                            .map(target -> texts.word(MappingProposal.captionOf(sheet, target))))
                    .as(sheet.name())
                    .doesNotHaveDuplicates()
                    .noneMatch(caption -> ReaderScan.MACHINE.matcher(caption).find());
        }
    }

    @Test
    void aDifferenceReadsInWordsAndCentsWhileItsCsvKeepsTheCodes() throws Refusal {
        Texts texts = Texts.in(Language.ES);
        FiledDifference doubled = Audit.of(ReaderScan.reviewOf(
                        ReaderScan.imported(List.of(Project.ROOT.resolve("sample-workbooks/informe-2021-08.xlsx")))))
                .diagnosis()
                .differences()
                .get(0);
        List<Field<FiledDifference>> fields = FiledDifference.TABLE.fields().subList(0, 4);

        assertThat(fields.stream().map(field -> texts.word(field.shown(doubled))))
                .containsExactly("Liquidación", "agosto de 2021 · GU02 · Cargo por RRa", "Monto (US$)", "-12,168.30");
        assertThat(fields.stream().map(field -> field.plain(doubled, texts)))
                .containsExactly("liquidacion", "2021-08/GU02/rra_cargo", "monto_usd", "-12168.3");
    }

    @Test
    void theCommandLineStillNamesItsFlag() {
        assertThat(Texts.in(Language.ES).forTerminal().get("read.askClock")).contains("(--clock start o --clock end)");
    }
}
