package cotejo.rules.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses, in a sheet with {@code desde}, the sections that can decide what holds. A row holds until its {@code hasta} or the
 * next row of its key and rank, so one that has ended may still have put an end to an older one.
 */
final class DatedSections {
    private static final int RANKS = 3;

    /** The latest beginning first, and of those that begin together the one that prevails. */
    private static final Comparator<Section> LATEST_FIRST = Comparator.comparingInt(
                    (Section section) -> section.reach().firstStart())
            .thenComparing(Section::publication, Comparator.nullsFirst(Comparator.naturalOrder()))
            .reversed();

    private final List<Section> latestFirst;

    DatedSections(List<Section> sections) {
        List<Section> sorted = new ArrayList<>(sections);
        sorted.sort(LATEST_FIRST);
        this.latestFirst = sorted;
    }

    /** Enough to tell what holds on any day from {@code first} to {@code last}. */
    List<Section> inForce(int first, int last) {
        int[] oldest = new int[RANKS];
        Arrays.fill(oldest, Integer.MAX_VALUE);
        for (Section section : latestFirst) {
            if (section.reach().firstStart() <= last && section.reach().end() >= first) {
                oldest[rankOf(section)] = section.reach().firstStart();
            }
        }
        Rosters renewed = new Rosters();
        List<Section> needed = new ArrayList<>();
        for (Section section : latestFirst) {
            Reach reach = section.reach();
            boolean bears = reach.firstStart() <= last && reach.lastStart() >= oldest[rankOf(section)];
            if (section.publication() == null || (bears && (reach.lastStart() > first || renewed.add(section)))) {
                needed.add(section);
            }
        }
        return needed;
    }

    /** Each that is the first to have some combination of codes. */
    List<Section> introducing() {
        List<Section> earliestFirst = new ArrayList<>(latestFirst);
        earliestFirst.sort(Comparator.comparingInt(section -> section.reach().firstStart()));
        Rosters met = new Rosters();
        return earliestFirst.stream().filter(met::add).toList();
    }

    private static int rankOf(Section section) {
        return Row.rankOf(section.publication());
    }

    private static final class Rosters {
        private final List<BitSet> byRank =
                Stream.generate(BitSet::new).limit(RANKS).toList();

        /** Whether the section may have codes that were not here. */
        boolean add(Section section) {
            BitSet roster = section.roster();
            if (roster == null) {
                return true;
            }
            BitSet known = byRank.get(rankOf(section));
            int before = known.cardinality();
            known.or(roster);
            return known.cardinality() > before;
        }
    }
}
