package cotejo.workbooks;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.xlsx;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Sha256;
import org.junit.jupiter.api.Test;

class ImporterTest {
    private static final String UNITS = "# Unidades\ncodigo|tecnologia|potencia_maxima_mw\nA|motor|10\n";

    @Test
    void everyValueRemembersItsFileSheetAndCell() throws Refusal {
        InputFile file = xlsx(
                "# UNIDADES\n|Informe de unidades\n\n|Código |Potencia máxima (MW)|Tecnología\n|A\u00a0|107.1183456789|Turbina Gas");

        Row row = snapshot(file).rows(Units.SHEET).get(0);

        assertThat(row.get(Units.CODE)).isEqualTo(new UnitCode("A"));
        assertThat(row.get(Units.TECHNOLOGY)).isEqualTo(Technology.GAS_TURBINE);
        assertThat(row.get(Units.MAXIMUM_POWER)).isEqualTo(107.1183456789);
        assertThat(row.origin(Units.MAXIMUM_POWER))
                .contains(new Origin.InCell(new Source("libro.xlsx", Sha256.of(file.content()), "UNIDADES"), 3, 2));
    }

    @Test
    void aRefusalListsEveryProblemWithItsCell() {
        InputFile file = xlsx(UNITS + """
                # OfertasRRO
                unidad|desde|hasta|precio
                A|2025-03-02|2025-03-08|
                A|31/02/2025|2025-03-15|-1
                A|2025-03-16|2025-03-10|5
                A|2025-03-23||#DIV/0!
                A|2025-03-30||=1+1
                A|2025-04-06||2025-01-05
                Z|2025-03-02||5
                # AsignacionRRO
                fecha|hora|unidad|subir_mw|bajar_mw|motivo
                2025-03-02|25|A|1|1|rara
                2025-03-02|1|A|1|1|sustitucion
                """);

        assertThat(refusal(file))
                .extracting(line -> line.replace("libro.xlsx, hoja ", ""))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo("OfertasRRO, celda D2: «precio» está vacía y es obligatoria"),
                        line -> assertThat(line).startsWith("OfertasRRO, celda B3: «31/02/2025» no es una fecha"),
                        line -> assertThat(line).startsWith("OfertasRRO, celda D3: -1 está fuera"),
                        line -> assertThat(line).startsWith("OfertasRRO, celda C4: termina"),
                        line -> assertThat(line).isEqualTo("OfertasRRO, celda D5: contiene el error #DIV/0!"),
                        line -> assertThat(line).startsWith("OfertasRRO, celda D6: es una fórmula sin valor"),
                        line -> assertThat(line).startsWith("OfertasRRO, celda D7: tiene formato de fecha"),
                        line -> assertThat(line).startsWith("AsignacionRRO, celda B2: «25» no es una hora"),
                        line -> assertThat(line).startsWith("AsignacionRRO, celda F2: «rara» no es uno de los valores"),
                        line -> assertThat(line).contains("AsignacionRRO", "responsable"),
                        line -> assertThat(line).isEqualTo("OfertasRRO, celda A8: «Z» no figura en Unidades"));
    }

    @Test
    void aFormulaIsReadByItsSavedValue() throws Refusal {
        InputFile file = xlsx(
                "# POEMensual\nmes|poe\n'2025-01|=40*2.5",
                book -> book.getCreationHelper().createFormulaEvaluator().evaluateAll());

        assertThat(rows(snapshot(file), MonthlyPrices.SHEET)).containsExactly("2025-01 100");
    }

    @Test
    void aKeyThatComesTwiceWithOtherValuesIsRefusedWithBothCells() {
        assertThat(refusal(xlsx(UNITS + "A|motor|11")))
                .singleElement()
                .asString()
                .contains("celda C3", "celda C2");
        assertThat(refusal(xlsx("# POE\nfecha|hora|poe\n2025-03-01|1|5\n2025-03-01|1|6")))
                .singleElement()
                .asString()
                .contains("celda C3", "celda C2");
    }

    @Test
    void aRowThatComesTwiceTheSameCountsOnce() throws Refusal {
        assertThat(snapshot(xlsx(UNITS + "A|motor|10")).rows(Units.SHEET)).hasSize(1);
        assertThat(notices(xlsx(UNITS + "A|motor|10")))
                .singleElement()
                .asString()
                .contains("celda A3", "repite");
    }

    @Test
    void unknownSheetsAndColumnsAreReportedWithTheNearestName() throws Refusal {
        InputFile file =
                xlsx("# Unidades\ncodigo|tecnologia|potencia_maxima_mw|fpen\nA|motor|10|0.9\n# Ofertas RO\nx\n1");

        assertThat(notices(file))
                .satisfiesExactly(
                        line -> assertThat(line).contains("celda D1", "«fpen»", "«fpne»"),
                        line -> assertThat(line).contains("Ofertas RO", "OfertasRRO"));
    }

    @Test
    void aPowerWhoseHeadingGivesNoUnitIsNotGuessed() {
        assertThat(refusal(xlsx("# Unidades\ncodigo|tecnologia|Potencia máxima\nA|motor|10")))
                .singleElement()
                .asString()
                .contains("celda C1", "falta la columna «potencia_maxima_mw»");
    }

    @Test
    void parametersAreReadAsTheirNamesRequire() throws Refusal {
        InputFile file = xlsx(
                "# Parametros\nnombre|valor\nRRR porcentaje|3%\nrra_reparto_energia_desde|2021-09-01\nprefp|'8,4\npradis_escala|Relativa al máximo");

        assertThat(rows(snapshot(file), Parameters.SHEET))
                .containsExactly(
                        "pradis_escala relativa_al_maximo",
                        "prefp 8.4",
                        "rra_reparto_energia_desde 2021-09-01",
                        "rrr_porcentaje 3");
        assertThat(refusal(xlsx("# Parametros\nnombre|valor\nprefp|mucho")))
                .singleElement()
                .asString()
                .contains("celda B2");
    }

    @Test
    void aCaseThatListsNoUnitsAcceptsAnyCode() throws Refusal {
        assertThat(snapshot(xlsx("# OfertasRRO\nunidad|desde|precio\nZ||5")).rows(RroOffers.SHEET))
                .hasSize(1);
    }

    @Test
    void hoursOfOneDayMayComeInTwoFiles() throws Refusal {
        InputFile later = new InputFile(
                "tarde.xlsx", xlsx("# POE\nfecha|hora|poe\n2025-03-01|13|7").content());

        assertThat(rows(snapshot(xlsx("# POE\nfecha|hora|poe\n2025-03-01|1|5"), later), SpotPrices.SHEET))
                .containsExactly("2025-03-01 1=5 13=7");
    }

    @Test
    void aWorkbookWithNothingKnownIsRefused() {
        assertThat(refusal(xlsx("# Hoja1\nhola|mundo"))).last().asString().contains("libro.xlsx", "Hoja1");
    }

    @Test
    void aCodeThatNoProgrammeHasGetsANotice() throws Refusal {
        assertThat(notices(
                        xlsx(Programmes.DAY),
                        Workbooks.text("Generacion.csv", "fecha,hora,AAA-H,AAA-X\n2023-02-07,1,5,5")))
                .singleElement()
                .asString()
                .contains("celda D1", "«AAA-X»");
    }
}
