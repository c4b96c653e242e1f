package cotejo.desktop.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.widgets.WidthSharing.Claim;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class WidthSharingTest {
    @Provide
    Arbitrary<List<Claim>> claims() {
        Arbitrary<Integer> more = Arbitraries.integers().between(0, 400);
        return Combinators.combine(Arbitraries.integers().between(30, 250), more, more)
                .as((least, ease, rest) -> new Claim(least, least + ease, least + ease + rest))
                .list()
                .ofMinSize(1)
                .ofMaxSize(10);
    }

    @Property(seed = "19", tries = 300)
    void noColumnIsCutAndATableScrollsSidewaysOnlyIfItMust(
            @ForAll("claims") List<Claim> claims, @ForAll @IntRange(min = 300, max = 2_000) int room) {
        List<Double> widths = WidthSharing.share(claims, room);

        for (int index = 0; index < claims.size(); index++) {
            assertThat(widths.get(index))
                    .isBetween(claims.get(index).least(), claims.get(index).whole());
        }
        if (claims.stream().mapToDouble(Claim::least).sum() <= room) {
            double usable =
                    Math.min(room, claims.stream().mapToDouble(Claim::whole).sum());
            assertThat(widths.stream().mapToDouble(each -> each).sum()).isBetween(usable - claims.size(), usable);
        }
    }
}
