package cotejo.workbooks.amm;

import static cotejo.workbooks.Workbooks.rows;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.inputs.WeeklyExchanges;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Programmes;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedispatchTest {
    private static final String ENERGY = """
            # ENERGIA
            |PLANTA|DOMINGO|LUNES|MARTES|SEMANA
            ||2023-02-05|2023-02-06|2023-02-07|6
            |RÍO UNO|900|910|920|2730
            |TRANSACCIONES INTERNACIONALES
            |ENERGÍA DEL NORTE|240|240|480|960
            |EXPORTACIONES MER (+)|-120|48||0
            |DEMANDA
            |DEMANDA DE ENERGIA S.N.I. [MWh]|1|1|1|3
            """;

    private static final InputFile WEEK = file("PDS20230205.xlsx", Programmes.WEEK + ENERGY);
    private static final InputFile MONDAY = file(
            "06_PDSREP20230206.xlsx",
            costing(13)
                    .replace("|100|110|120", "|0|111|121")
                    .replace("|200|", "|0|")
                    .replace("|150|", "|0|")
                    .replace("AAA-H1|50|0|55", "AAA-H1|50|52|0")
                    .replace("AAA-H2|P|2023-02-06", "AAA-H3|P|2023-02-06"));
    private static final InputFile TUESDAY =
            file("copia.xlsx", costing(14).replace("|100|110|120", "|102|112|122") + ENERGY.replace("900|910", "0|0"));

    private static String costing(int cost) {
        return Programmes.WEEK.replace("RÍO UNO|12|", "RÍO UNO|" + cost + "|");
    }

    private static InputFile file(String name, String text) {
        return new InputFile(name, Workbooks.xlsx(text).content());
    }

    private static Snapshot inTurn(InputFile... files) throws Refusal {
        Snapshot snapshot = Snapshot.EMPTY;
        for (InputFile file : files) {
            snapshot = snapshot.with(Importer.read(Bundle.of(file), snapshot, Reading.PLAIN, Progress.SILENT)
                    .change());
        }
        return snapshot;
    }

    @Test
    void eachDayIsItsLatestRedispatchsInAnyOrderOfImport() throws Refusal {
        for (Snapshot read : List.of(
                Workbooks.snapshot(WEEK, MONDAY, TUESDAY),
                inTurn(WEEK, MONDAY, TUESDAY),
                inTurn(TUESDAY, MONDAY, WEEK),
                inTurn(MONDAY, WEEK, TUESDAY, WEEK, MONDAY))) {
            assertThat(rows(read, ProgrammeSystem.SHEET))
                    .containsExactly(
                            "2023-02-05 demanda 1=100 2=200 3=150",
                            "2023-02-06 demanda 1=111 2=210 3=160",
                            "2023-02-07 demanda 1=122 2=220 3=170");
            assertThat(rows(read, VariableCosts.SHEET))
                    .containsExactly(
                            "AAA-H 2023-02-05 12 2023-02-05",
                            "AAA-H 2023-02-06 13 2023-02-06",
                            "AAA-H 2023-02-07 14 2023-02-07");
            assertThat(rows(read, ProgrammeRraList.SHEET)).hasSize(7);
        }
    }

    @Test
    void whatItWithdrawsDoesNotShowThrough() throws Refusal {
        Snapshot read = inTurn(WEEK, MONDAY);
        assertThat(rows(read, RroOffers.SHEET))
                .containsExactly("AAA-H1 2023-02-05 2023-02-05 50", "AAA-H1 2023-02-06 2023-02-06 52");
        assertThat(rows(read, Outages.SHEET)).singleElement().asString().startsWith("AAA-H3");
    }

    @Test
    void undoingItBringsTheWeekBackEvenIfThatCameLater() throws Refusal {
        Change week = Importer.read(Bundle.of(WEEK), inTurn(MONDAY), Reading.PLAIN, Progress.SILENT)
                .change();
        assertThat(rows(Snapshot.EMPTY.with(week), VariableCosts.SHEET))
                .containsExactly("AAA-H 2023-02-05 12 2023-02-07");
    }

    @Test
    void aloneItHasNoEarlierDaysAndSaysWhichItRead() throws Refusal {
        assertThat(rows(inTurn(TUESDAY), ProgrammeSystem.SHEET))
                .containsExactly("2023-02-07 demanda 1=122 2=220 3=170");
        assertThat(rows(inTurn(TUESDAY), AvailablePower.SHEET)).containsExactly("AAA-H 2023-02-07 45 2023-02-07");
        assertThat(Workbooks.notices(MONDAY))
                .singleElement()
                .asString()
                .contains("redespacho", ": 06/02/2023, 07/02/2023");
    }

    @Test
    void itsNameTellsWhenItsFiguresCannot() throws Refusal {
        assertThat(rows(inTurn(WEEK, file("06_PDSREP20230207.xlsx", costing(15))), VariableCosts.SHEET))
                .containsExactly("AAA-H 2023-02-05 12 2023-02-06", "AAA-H 2023-02-07 15 2023-02-07");
        assertThat(rows(inTurn(file("06_PDSREP20230205.xlsx", costing(15)), WEEK), VariableCosts.SHEET))
                .containsExactly("AAA-H 2023-02-05 15 2023-02-07");
        assertThat(Workbooks.refusal(new InputFile("06_PDSREP20230207.xlsx", MONDAY.content())))
                .singleElement()
                .asString()
                .contains("hoja DEM", "07/02/2023", "06/02/2023");
    }

    @Test
    void theDaysAfterItsLastStayTheWeeks() throws Refusal {
        assertThat(rows(
                        inTurn(WEEK, file("lunes.xlsx", costing(15) + ENERGY.replace("900|910|920", "0|910|0"))),
                        VariableCosts.SHEET))
                .containsExactly(
                        "AAA-H 2023-02-05 12 2023-02-05",
                        "AAA-H 2023-02-06 15 2023-02-06",
                        "AAA-H 2023-02-07 12 2023-02-07");
    }

    @Test
    void anExchangeThatIsBlankOrHasTheWrongSignHasNoValue() throws Refusal {
        assertThat(rows(inTurn(WEEK), WeeklyExchanges.SHEET))
                .hasSize(6)
                .contains(
                        "2023-02-05 EXPORTACIONES MER (+) exportacion 120",
                        "2023-02-07 ENERGÍA DEL NORTE importacion 480",
                        "2023-02-06 EXPORTACIONES MER (+) exportacion",
                        "2023-02-07 EXPORTACIONES MER (+) exportacion");
        assertThat(Workbooks.notices(WEEK)).singleElement().asString().contains("ENERGIA", "D6", "signo");
    }
}
