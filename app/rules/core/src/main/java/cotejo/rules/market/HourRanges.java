package cotejo.rules.market;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Writes market hours as runs. */
public final class HourRanges {
    private HourRanges() {}

    /** As "1–6, 23–24". */
    public static String of(Collection<Integer> hours) {
        NavigableSet<Integer> all = new TreeSet<>(hours);
        return all.stream()
                .filter(hour -> !all.contains(hour - 1))
                .map(first -> {
                    int last = IntStream.iterate(first, all::contains, hour -> hour + 1)
                            .max()
                            .orElseThrow();
                    return last == first ? first.toString() : first + "–" + last;
                })
                .collect(joining(", "));
    }
}
