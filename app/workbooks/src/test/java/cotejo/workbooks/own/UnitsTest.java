package cotejo.workbooks.own;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.cells.Answers;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    private static final String ACROSS = "fecha|hora|D1\n2025-03-01|1|1500";
    private static final List<String> CONVERTED = List.of("2025-03-01 D1 1=1.5");

    private static InputFile demand(String sheet) {
        return xlsx("# Demanda\n" + sheet);
    }

    private static List<String> read(InputFile file) throws Refusal {
        return rows(snapshot(file), Demand.SHEET);
    }

    private static Answers in(Answers.ValueUnit unit) {
        return new Answers(null, null, null, unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Energía en kW-h",
                "KW·H",
                "Consumo (kW/h)",
                "kilovatios hora",
                "Valores en miles de Wh",
                "Marzo 2025 kWh",
                "Medidor M-17 kW",
                "Unidad:|kWh",
                "||kWh/mes",
                "Consumo en kWh\nPotencia contratada: 2 MW",
                "Potencia (MW) y energía (kWh)",
                "Total del día: 1,500 kWh",
                "Energía en kWh, a 90 US$/MWh"
            })
    void aTitleGivesTheUnitHoweverItIsSpelt(String title) throws Refusal {
        assertThat(read(demand(title + "\n" + ACROSS))).isEqualTo(CONVERTED);
        assertThat(notices(demand(title + "\n" + ACROSS))).anyMatch(notice -> notice.contains("a MWh"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ACROSS + "\nNota: valores en kWh",
                "fecha|hora|D1 kWh\n2025-03-01|1|1500",
                "fecha|hora|D1_Wh\n2025-03-01|1|1500000",
                "fecha|hora|participante|Energía en GWh\n2025-03-01|1|D1|0.0015",
                "fecha|participante|medida|1\n2025-03-01|D1|kWh|1500",
                "fecha|participante||1\n2025-03-01|D1|kWh|1500",
                "Planta de 500 kW\nfecha|hora|D1\n2025-03-01|1|1.5",
                "kWh convertidos a MWh\nfecha|hora|participante|mwh\n2025-03-01|1|D1|1.5",
                "||||kW\nfecha|hora|participante|mwh|pico\n2025-03-01|1|D1|1.5|2000"
            })
    void soDoesAHeadingANoteOrAColumn(String sheet) throws Refusal {
        assertThat(read(demand(sheet))).isEqualTo(CONVERTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#,##0\" kWh\"", "0\\ \\k\\W\\h", "#,##0.0,\" MWh\""})
    void soDoesTheNumberFormat(String format) throws Refusal {
        String sheet = "# Demanda\n" + ACROSS;

        assertThat(read(xlsx(sheet, Workbooks.formatting(format, "C2")))).isEqualTo(CONVERTED);
        assertThat(read(new InputFile(
                        "a.xls", Workbooks.fill(new HSSFWorkbook(), sheet, Workbooks.formatting(format, "C2")))))
                .isEqualTo(CONVERTED);
    }

    @Test
    void eachBlockEachColumnAndEachRowMayHaveItsOwn() throws Refusal {
        for (String sheet : List.of(
                "Distribuidoras (MWh)\nfecha|participante|1\n2025-03-01|D1|1.5\n\nGrandes usuarios (kWh)\nfecha|participante|1\n2025-03-01|D2|500",
                "Medidores||MWh|kWh\nfecha|hora|D1|D2\n2025-03-01|1|1.5|500",
                "fecha|participante|um|1\n2025-03-01|D1|MWh|1.5\n2025-03-01|D2|kWh|500")) {
            assertThat(read(demand(sheet))).as(sheet).containsExactly("2025-03-01 D1 1=1.5", "2025-03-01 D2 1=0.5");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'Valores en kWh\nfecha|hora|participante|mwh\n2025-03-01|1|D1|15', D2, A1",
        "'fecha|hora|participante|mwh|um\n2025-03-01|1|D1|15|kWh', D1, E2",
        "'En MWh\nValores en kWh\nfecha|hora|D1\n2025-03-01|1|15', A1, A2",
        "'fecha|hora|D1 (kWh)|D2\n2025-03-01|1|15|15', D2, C1",
        "'fecha|participante|1\n2025-03-01|D1|1\nOtros (kWh)\n2025-03-01|D2|5', C2, A3"
    })
    void whatDisagreesIsRefusedWithBothCells(String sheet, String one, String other) {
        assertThat(refusal(demand(sheet))).singleElement().asString().contains("celda " + one, "celda " + other, "kWh");
    }

    @Test
    void aPowerAndAnEnergyDisagreeOnlyWithinTheHour() throws Refusal {
        String heading = "Demanda en MW\nfecha|hora|participante|mwh\n2025-03-01|";

        assertThat(read(demand(heading + "1|D1|1.5"))).isEqualTo(CONVERTED);
        assertThat(refusal(demand(heading + "00:00-00:15|D1|1.5")))
                .singleElement()
                .asString()
                .contains("celda D2", "celda A1");
    }

    @Test
    void aRowOfReactiveEnergyIsNotDemand() {
        assertThat(refusal(demand("fecha|participante|um|1\n2025-03-01|D1|kWh|5\n2025-03-01|D2|kVArh|5")))
                .singleElement()
                .asString()
                .contains("celda C3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Precios en Q/MWh\nmes|poe\n'2025-01|770",
                "|GTQ\nmes|poe\n'2025-01|770",
                "Cifras en quetzales\nmes|POE (US$/MWh)\n'2025-01|770",
                "mes|POE (Q./MWh)\n'2025-01|770",
                "mes|poe_gtq\n'2025-01|770",
                "mes|poe\n|Q\n'2025-01|770",
                "mes|poe|moneda\n'2025-01|99|USD\n'2025-02|770|Q",
                "mes|poe\n'2025-01|Q 770.50",
                "mes|poe\n'2025-01|770\nNota: precios en Q"
            })
    void quetzalesAreNeverDollars(String sheet) {
        assertThat(refusal(xlsx("# POEMensual\n" + sheet)))
                .singleElement()
                .asString()
                .contains("quetzales", "celda");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"_-[$Q-100A]* #,##0.00_-", "\"Q\"#,##0.00;[Red]\\-\"Q\"#,##0.00", "\\Q#,##0", "#,##0.00\\ [$GTQ]"
            })
    void norWhenOnlyTheFormatShowsThem(String format) {
        assertThat(refusal(
                        xlsx("# POEMensual\nmes|poe\n'2025-01|99\n'2025-02|770", Workbooks.formatting(format, "B3"))))
                .singleElement()
                .asString()
                .contains("quetzales", "celda B3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Precios del Q1 2025\nmes|poe\n'2025-01|90",
                "Tipo de cambio: Q7.70 por US$\nmes|poe\n'2025-01|90",
                "mes|POE (US$/kWh)\n'2025-01|0.09",
                "En dólares por kWh\nmes|poe\n'2025-01|0.09"
            })
    void dollarsAreReadAsDollars(String sheet) throws Refusal {
        assertThat(rows(snapshot(xlsx("# POEMensual\n" + sheet)), MonthlyPrices.SHEET))
                .containsExactly("2025-01 90");
    }

    @Test
    void aValueFarPastItsUnitOrTheCountryIsAskedAbout() throws Refusal {
        String units =
                "# Unidades\ncodigo|tecnologia|potencia_maxima_mw\nA|solar|2\n# Generacion\nfecha|hora|A\n2025-03-01|1|";

        assertThat(notices(xlsx(units + "200"))).isEmpty();
        assertThat(refusal(xlsx(units + "201"))).singleElement().asString().contains("celda C2", "2 MW", "--unit");
        assertThat(refusal(demand(ACROSS + "00"))).singleElement().asString().contains("celda C2", "--unit");
        assertThat(rows(snapshot(xlsx(units + "1500"), in(Answers.ValueUnit.KWH)), Generation.SHEET))
                .containsExactly("2025-03-01 A 1=1.5");
        assertThat(rows(snapshot(xlsx(units + "1500"), in(Answers.ValueUnit.MWH)), Generation.SHEET))
                .containsExactly("2025-03-01 A 1=1500");
    }

    @Test
    void anAnswerThatTheFileOverrulesSettlesNothing() {
        assertThatThrownBy(() -> snapshot(
                        demand("fecha|hora|participante|mwh\n2025-03-01|1|D1|150000"), in(Answers.ValueUnit.KWH)))
                .hasMessageContaining(Answers.SIZE_QUESTION);
    }

    @Test
    void aNumberPastAnyRealQuantityIsRefusedAtItsCell() {
        assertThat(refusal(xlsx("# POEMensual\nmes|poe\n'2025-01|'1e300")))
                .singleElement()
                .asString()
                .contains("celda B2", "cantidad real")
                .hasSizeLessThan(120);
    }

    @Test
    void aTotalOrAValuesHeadingIsNoCode() throws Refusal {
        InputFile file = xlsx(
                "# Generacion\nfecha|hora|A|Demanda SNI|Total generado|A (kVArh)|Observaciones\n2025-03-01|1|2|2|2|1|bien");

        assertThat(rows(snapshot(file), Generation.SHEET)).containsExactly("2025-03-01 A 1=2");
        assertThat(String.join("\n", notices(file)))
                .contains("Demanda SNI", "Total generado", "kVArh", "Observaciones");
        assertThat(refusal(xlsx("# Generacion\nfecha|hora|Energía neta (MWh)\n2025-03-01|1|2"))
                        .get(0))
                .contains("«unidad»");
        assertThat(refusal(xlsx("# Generacion\nfecha|hora|unidad|mwh\n2025-03-01|1|kWh|2")))
                .singleElement()
                .asString()
                .contains("celda C2");
    }

    @Test
    void aColumnThatIsTheSumOfTheOthersIsNamed() throws Refusal {
        assertThat(notices(demand("fecha|hora|A|B|Grupo\n2025-03-01|1|1|2|3\n2025-03-01|2|2|2|4\n2025-03-01|3|2|5|7")))
                .singleElement()
                .asString()
                .contains("celda E1", "suma");
    }

    @Test
    void aTrailingMinusIsASignAndADashGetsAdvice() throws Refusal {
        assertThat(rows(snapshot(xlsx("# Generacion\nfecha|hora|A\n2025-03-01|1|0.5-")), Generation.SHEET))
                .containsExactly("2025-03-01 A 1=-0.5");
        assertThat(refusal(demand("fecha|hora|A|B\n2025-03-01|1|-|-3")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("escriba 0"),
                        line -> assertThat(line).contains("--negate"));
    }

    @Test
    void theOperatorsOwnWordsAreUnderstood() throws Refusal {
        Snapshot read = snapshot(
                xlsx(
                        "# PotenciaDisponible\nNemo|Potencia Disponible|Fecha inicio\nA|12|2025-03-01\n# CostosVariables\nunidad|banda|Costo variable en US$/MWh\nA|DEMANDA MINIMA|80"));

        assertThat(rows(read, AvailablePower.SHEET)).containsExactly("A 2025-03-01 12");
        assertThat(rows(read, VariableCosts.SHEET)).containsExactly("A minima 80");
    }
}
