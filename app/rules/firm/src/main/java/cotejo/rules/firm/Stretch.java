package cotejo.rules.firm;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.testing.Imputed;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A time during which one outage prevails over any others. */
public record Stretch(Outage outage, LocalDateTime from, LocalDateTime until) {
    private static final Term HOURS = new Term("term.outageHours", Measure.HOURS);

    /** Forced over maintenance over derating; among deratings the lowest power, and before it one that is unknown. */
    private static final Comparator<Outage> PRECEDENCE = Comparator.comparing(Outage::type)
            .thenComparingDouble(outage -> outage.powerLeft().result().orElse(-1.0));

    /** Cuts one unit's outages to a window, so that every moment counts once. */
    static List<Stretch> of(
            List<Outage> outages, LocalDateTime from, LocalDateTime until, BiConsumer<Outage, Outage> overlap) {
        NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(from, until));
        outages.forEach(outage -> Collections.addAll(edges, outage.start(), outage.end()));
        List<LocalDateTime> cuts = List.copyOf(edges.subSet(from, true, until, true));
        List<Stretch> stretches = new ArrayList<>();
        Set<Outage> overridden = new HashSet<>();
        for (int index = 0; index + 1 < cuts.size(); index++) {
            LocalDateTime start = cuts.get(index);
            List<Outage> active = outages.stream()
                    .filter(outage -> outage.covers(start))
                    .sorted(PRECEDENCE)
                    .toList();
            if (active.isEmpty()) {
                continue;
            }
            Outage prevailing = active.get(0);
            active.stream().skip(1).filter(overridden::add).forEach(other -> overlap.accept(prevailing, other));
            int last = stretches.size() - 1;
            boolean continues = last >= 0
                    && stretches.get(last).outage.equals(prevailing)
                    && stretches.get(last).until.equals(start);
            stretches.add(
                    new Stretch(prevailing, continues ? stretches.remove(last).from : start, cuts.get(index + 1)));
        }
        return stretches;
    }

    /** The start and the end of a figure that {@link #hours} gave; nothing for any other. */
    public static Optional<List<LocalDateTime>> boundsOf(Quantity figure) {
        return Optional.of(figure)
                .filter(each -> each.term().equals(HOURS) && each.isKnown())
                .flatMap(each -> each.notes().stream().findFirst())
                .map(note -> Stream.of("from", "until")
                        .map(name -> (LocalDateTime) note.values().get(name))
                        .toList());
    }

    public Quantity hours() {
        Optional<Message> gap = Optional.ofNullable(outage.imputed()).map(Imputed::gap);
        if (gap.isPresent()) {
            return Quantity.missing(HOURS, List.of(outage.row()), gap.get());
        }
        return Figure.of((double) Duration.between(from, until).toSeconds())
                .over(3600)
                .named(HOURS, outage.row())
                .because(Message.of("why.stretch").with("from", from).with("until", until), outage.evidence());
    }
}
