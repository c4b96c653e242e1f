package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

/** The screens of NCC-2 for a case of one daily programme. */
class IndicativeTest extends WindowDriver {
    @Test
    void availabilityAndPradisSayWhatTheyAreAndOfferNoDraw() {
        open(Project.PROGRAMME);

        visit("firm");
        assertThat(lookup("#firm-caveat").<Node>query().isVisible()).isTrue();
        click("#tab-availability");
        clickCell("tab-availability-grid", 0, "coefdisp");
        assertThat(textOf("#availability-caveat")).contains("Indicativo", "un solo día", "02/04/2025");
        assertThat(textOf("#why")).contains("no es el coeficiente de la norma");
        assertThat(marksIn("outage-timeline")).isPositive();

        visit("pradis");
        clickCell("tab-chances-grid", 0, "probabilidad");
        assertThat(textOf("#pradis-caveat")).contains("indicativo", "un solo día", "Arranques fallidos");
        assertThat(textOf("#why")).contains("Probabilidad indicativa");
        assertThat(marksIn("pradis-chances")).isPositive();
        assertThat(lookup("#pradis-draw").<Node>query().isVisible()).isFalse();
        assertThat(lookup("#pradis-replay").<Node>query().isVisible()).isFalse();
        click("#tab-criteria");
        assertThat(lookup("#criteria-caveat").<Node>query().isVisible()).isTrue();
    }
}
