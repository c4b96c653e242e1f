package cotejo.rules.remuneration;

import static cotejo.rules.remuneration.GeneratorCase.NOW;
import static cotejo.rules.remuneration.GeneratorCase.words;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroundsTest {
    private final GeneratorCase month = new GeneratorCase();

    private void offer(String unit, int day, String price) throws Refusal {
        Snapshot snapshot = month.review().snapshot();
        Row row = snapshot.rows(RroOffers.SHEET).stream()
                .filter(each -> each.get(Units.UNIT).text().equals(unit))
                .toList()
                .get(day - 1);
        month.edit(new Edits(snapshot, NOW).setCell(row, RroOffers.PRICE, price));
    }

    private List<String> changes() {
        return Grounds.of(month.view()).changes().stream()
                .map(GeneratorCase::words)
                .toList();
    }

    @Test
    void ownChangedOffersAreListedByTheirDaysAndThoseOfOthersOnlyCounted() throws Refusal {
        month.named().filedRro(23_000);
        assertThat(changes()).isEmpty();
        offer("H2", 1, "110");
        offer("H2", 2, "110");
        offer("H2", 9, "110");
        offer("R1", 1, "77.77");

        List<String> lines = changes();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(1))
                .contains("OfertasRRO", "H2", "01/03/2025", "02/03/2025", "Precio ofertado", "ahora 110.");
        assertThat(lines.get(2)).contains("09/03/2025");
        assertThat(lines.get(3)).contains("otras empresas", ": 1.");
        assertThat(String.join(" ", lines)).doesNotContain("R1", "77.77");
    }

    @Test
    void aChangedOrEmptiedHourOfTheMarketsPriceIsListed() throws Refusal {
        month.named();
        for (int period = 0; period < 2; period++) {
            Snapshot snapshot = month.review().snapshot();
            month.edit(new Edits(snapshot, NOW)
                    .setPeriod(
                            snapshot.rows(SpotPrices.SHEET).get(0),
                            SpotPrices.SHEET.profileColumn().orElseThrow(),
                            period,
                            period == 0 ? "12.345" : ""));
        }
        assertThat(changes())
                .last()
                .asString()
                .contains("01/03/2025", "ahora 12.345.", "vacío")
                .doesNotContain("ahora 50");
    }

    @Test
    void aClaimNamesItsPlantsFilesAndFormula() throws Refusal {
        month.market.with(Units.SHEET, "codigo|nombre|tecnologia|potencia_maxima_mw", "H|Río Hondo|hidro|180");
        Claim claim = Claim.of(month.named().filedRro(23_000).view(), "");

        assertThat(words(Message.sentences(claim.heading()))).contains("Río Hondo (H), M");
        assertThat(words(claim.sources().orElseThrow())).contains("test.xlsx");
        assertThat(words(Message.sentences(claim.details().get(0).paragraphs())))
                .contains("Fórmula.", " × ");
    }
}
