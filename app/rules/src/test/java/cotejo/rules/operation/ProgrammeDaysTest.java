package cotejo.rules.operation;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgrammeDaysTest {
    @Test
    @Verifies(Rule.PROGRAMME_TOTALS)
    void eachPeriodCountsByItsLength() {
        Origin.InCell cell = new Origin.InCell(new Source("", "", "PROGRAMA"), 0, 0);
        Profile power = Profile.of(
                List.of(new Interval(0, 1080), new Interval(1080, 1095), new Interval(1095, 1440)),
                new double[] {10, 40, 4},
                new Profile.Stride(cell, 1, 0));
        TestCase market = new TestCase();
        market.rows()
                .add(Row.programmed(ProgrammeGeneration.SHEET, Publication.daily(DAY))
                        .set(Common.DAY, DAY, cell)
                        .set(Units.UNIT, new UnitCode("A"), cell)
                        .set(ProgrammeGeneration.POWER, power, cell)
                        .build());
        // 18 h of 10, a quarter of 40, and 5.75 h of 4.
        assertThat(market.review().programmes().get(0).generation().value()).isEqualTo(213);
        assertThat(market.review().programmes().get(0).demand().isKnown()).isFalse();
    }
}
