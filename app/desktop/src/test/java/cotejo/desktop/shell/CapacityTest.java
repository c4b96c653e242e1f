package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import org.junit.jupiter.api.Test;

class CapacityTest extends WindowDriver {
    @Test
    void aTestShowsItsReadingsAndAConsumerItsProjection() {
        open(Project.SMALL);
        click("#screen-powerTests");
        clickCell("tab-maximumPower-grid", 1, "valida");
        assertThat(marksIn("tests-readings")).isEqualTo(30);
        assertThat(textOf("#why")).contains("NCC-2 2.3.5", "80 %");

        click("#screen-firmDemand");
        clickCell("tab-firmDemand-grid", 2, "proyectada_kw");
        assertThat(textOf("#demand-history")).contains("DIS03");
        assertThat(textOf("#why")).contains("NCC-2 2.6.3");
    }
}
