package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.pradis.PradisWeek;
import org.junit.jupiter.api.Test;

class PradisScopeTest extends WindowDriver {
    @Test
    void bothTabsSayAmongHowManyUnitsTheyDrawAndHowManyTimes() {
        open(Project.SMALL);
        visit("pradis");
        int candidates = results().rows(PradisWeek.TABLE).get(0).candidates();

        assertThat(textOf("#pradis-scope")).contains("(" + candidates + ")", "todo el país", "primer sorteo");
        click("#tab-odds");
        assertThat(textOf("#odds-scope")).contains(Integer.toString(candidates), "todo el país", "se suponen dos");
    }
}
