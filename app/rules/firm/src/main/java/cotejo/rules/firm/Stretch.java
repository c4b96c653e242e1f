package cotejo.rules.firm;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.state.StateStretch;
import cotejo.rules.testing.Imputed;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A time during which one outage prevails over any others. */
public record Stretch(Outage outage, LocalDateTime from, LocalDateTime until) {
    private static final Term HOURS = new Term("term.outageHours", Measure.HOURS);

    public static Stretch of(StateStretch stretch) {
        return of(stretch, List.of());
    }

    /** {@code imputed} is where to look for what gave the event, if a rule did. */
    static Stretch of(StateStretch stretch, List<Imputed> imputed) {
        UnitEvent event = stretch.event();
        Imputed source = event.kind() != UnitEvent.Kind.IMPUTED
                ? null
                : imputed.stream()
                        .filter(each -> each.unit().equals(event.unit())
                                && each.since(each.from()).equals(event))
                        .findFirst()
                        .orElse(null);
        return new Stretch(new Outage(event.asRow(), source, event), stretch.from(), stretch.until());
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
        Optional<Message> gap = Optional.ofNullable(outage.event().gap());
        if (gap.isPresent()) {
            return Quantity.missing(HOURS, List.of(outage.row()), gap.get());
        }
        return Figure.of((double) Duration.between(from, until).toSeconds())
                .over(3600)
                .named(HOURS, outage.row())
                .because(Message.of("why.stretch").with("from", from).with("until", until), outage.evidence());
    }
}
