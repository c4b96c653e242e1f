package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class OfferCurveWindowTest extends WindowDriver {
    private void choose(String participant) {
        interact(() -> lookup("#tab-otherPrice-participant")
                .<ParticipantCode>queryComboBox()
                .setValue(new ParticipantCode(participant)));
        settle();
    }

    private OfferPoint asOffered() {
        return (OfferPoint) table("curve-tab-grid").getItems().get(0);
    }

    private List<String> sheetsWrittenBy(String button) throws IOException {
        Path target = folder.resolve(button + ".xlsx");
        willPick(target);
        click("#" + button);
        List<String> names = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(target)))) {
            book.forEach(sheet -> names.add(sheet.getSheetName()));
        }
        return names;
    }

    @Test
    void aPlantsCurveIsDrawnExplainedAndExportedApartFromItsOwnWorkbook() throws IOException {
        click("#sample-programme");
        visit("remuneration");
        click("#tab-otherPrice");
        choose("KEI-M");
        assertThat(textOf("#curve-standing")).contains("No hay curva de KEI-M");
        assertThat(marksIn("offer-curve")).isZero();

        choose("KAB-H");
        assertThat(asOffered().plant()).isEqualTo(new UnitCode("KAB-H"));
        assertThat(textOf("#curve-standing")).contains("los competidores no cambian", "partida es el pago calculado");
        assertThat(textOf("#offer-curve"))
                .contains(
                        "Precio ofertado (US$/MW·h)",
                        "Su oferta vigente",
                        "Ofertas de la competencia",
                        "para el tope faltan meses");
        assertThat(marksIn("offer-curve"))
                .isGreaterThan(table("curve-tab-grid").getItems().size());
        clickCell("curve-tab-grid", 0, "pago_esperado_usd");
        assertThat(textOf("#why")).contains("Pago esperado", "Es una estimación");

        assertThat(sheetsWrittenBy("curve-export")).contains("oferta_curva", "oferta_notas");
        click("#curve-assumptions");
        assertThat(textOf("#dialog-lines")).contains("Una unidad parada");
        click("#dialog-close");
        assertThat(sheetsWrittenBy("tab-otherPrice-remuneration-export")).noneMatch(name -> name.startsWith("oferta_"));
    }

    @Test
    void aCompanyPicksAmongItsPlantsAndACancelledCurveCanBeAskedForAgain() {
        open(Project.SMALL);
        visit("remuneration");
        click("#tab-otherPrice");
        ParticipantCode owner = results().participants().stream()
                .filter(each -> OfferCurve.plantsOf(results().review(), each).size() > 1)
                .findFirst()
                .orElseThrow();
        UnitCode second = OfferCurve.plantsOf(results().review(), owner).get(1);
        choose(owner.text());

        // The worker is held, so that the request to stop is there before the curve begins.
        Semaphore held = new Semaphore(0);
        interact(() -> {
            window.session()
                    .worker()
                    .run(
                            progress -> {
                                held.acquireUninterruptibly();
                                return true;
                            },
                            done -> {});
            lookup("#column-central").<UnitCode>queryComboBox().setValue(second);
            window.session().worker().cancel();
            held.release();
        });
        settle();
        assertThat(table("curve-tab-grid").getItems()).isEmpty();

        click("#curve-compute");
        assertThat(asOffered().plant()).isEqualTo(second);
        assertThat(textOf("#offer-curve")).contains("Tope");
    }
}
