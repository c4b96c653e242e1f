package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.remuneration.GeneratorCase.COMPANY;
import static cotejo.rules.remuneration.GeneratorCase.FORCED;
import static cotejo.rules.remuneration.GeneratorCase.MONTH;
import static cotejo.rules.remuneration.GeneratorCase.NOW;
import static cotejo.rules.remuneration.GeneratorCase.RRO;
import static cotejo.rules.remuneration.GeneratorCase.company;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Refusal;
import org.junit.jupiter.api.Test;

class CompanyTest {
    private final GeneratorCase month = new GeneratorCase();

    @Test
    void namingPlantsGathersTheirUnitsPayAndKeepsTheirOtherData() throws Refusal {
        month.named();
        assertThat(month.view().lines())
                .extracting(StatementLine::concept, line -> line.amount().value())
                .contains(tuple(Concept.RRO_PAYMENT, RRO), tuple(Concept.FORCED_PAYMENT, FORCED));
        assertThat(month.review().market().fleet().on(new UnitCode("H2"), DAY).find(Units.TECHNOLOGY))
                .contains(Technology.HYDRO);
        assertThat(Remuneration.likeliest(month.review())).contains(COMPANY);
    }

    @Test
    void aPlantThatIsUntickedStandsForItselfAgain() throws Refusal {
        month.named().edit(company("M").recordIn(month.review(), NOW));
        assertThat(Company.in(month.review(), COMPANY)).isEqualTo(company("M"));
        assertThat(month.view().lines()).extracting(StatementLine::concept).doesNotContain(Concept.RRO_PAYMENT);
    }

    @Test
    void anUnknownPlantOrNoneIsRefused() {
        assertThatThrownBy(() -> company("H", "Z").recordIn(month.review(), NOW))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> company().recordIn(month.review(), NOW)).isInstanceOf(Refusal.class);
    }

    @Test
    @Verifies(Rule.METER_SPLIT)
    void withNoTelemetryAPlantsMeterIsSharedByTheProgramme() throws Refusal {
        month.named().market.hourly(Generation.SHEET, DAY, "H", hour -> 44);
        Review review = month.review();
        Quantity energy = review.settlement(MONTH)
                .services()
                .production()
                .energy(review.market().fleet().on(new UnitCode("H1"), DAY), new MarketHour(DAY, 1));
        // 44 × 30 ÷ (30 + 10).
        assertThat(energy.value()).isEqualTo(33);
        assertThat(month.view().meter())
                .hasSize(24)
                .extracting(gap -> gap.difference().value(), gap -> gap.worth().value())
                .containsOnly(tuple(4.0, 200.0));
    }

    @Test
    void aMeterChangesForcedPayByItsOwnEnergyAlone() throws Refusal {
        month.named().market.hourly(Generation.SHEET, DAY, "M", hour -> 12);
        // 2 MWh more in hour 5, at 90 − 50.
        assertThat(month.view().meterEffect().figure().value()).isEqualTo(80);
        assertThat(GeneratorCase.words(month.line(Concept.FORCED_PAYMENT).note()))
                .contains("El medidor de M no cubre");
    }
}
