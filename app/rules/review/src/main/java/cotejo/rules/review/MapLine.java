package cotejo.rules.review;

import cotejo.rules.inputs.DataKind;
import cotejo.rules.market.Span;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One kind of data through a period, in stretches of days of which the case has the same. */
public record MapLine(DataKind kind, List<Stretch> stretches) {
    public static final ResultTable<MapLine> TABLE = ResultTable.<MapLine>named("mapa_caso")
            .key(Field.choice("dato", MapLine::kind))
            .with(Field.text("hoja", line -> line.kind.sheet().name()))
            .with(Field.integer("dias_medidos", line -> line.days(Presence.MEASURED) + line.days(Presence.QUIET)))
            .with(Field.integer("dias_mixtos", line -> line.days(Presence.BOTH)))
            .with(Field.integer("dias_programados", line -> line.days(Presence.PROGRAMMED)))
            .with(Field.integer("dias_sin_datos", line -> line.days(Presence.MISSING)))
            .with(Field.text(
                    "fechas_sin_datos",
                    line -> line.days(Presence.MISSING) == 0
                            ? null
                            : Message.joining(line.where(Presence.MISSING).toList())))
            .with(Field.text("permite", line -> line.isComplete() ? null : line.kind.unlocks()));

    public record Stretch(LocalDate first, LocalDate last, Presence presence) implements Worded {
        public int days() {
            return (int) (last.toEpochDay() - first.toEpochDay()) + 1;
        }

        @Override
        public Message message() {
            return first.equals(last)
                    ? Message.joining(List.of(first))
                    : Message.of("map.stretch").with("first", first).with("last", last);
        }
    }

    /** A line for every kind. */
    public static List<MapLine> of(Review review) {
        Holdings holdings = new Holdings(review.market(), review.span());
        return Stream.of(DataKind.values())
                .map(kind -> of(kind, review.span(), holdings.of(kind)))
                .toList();
    }

    /** None for a period of which the case has nothing. */
    public static List<MapLine> ifAny(Review review) {
        List<MapLine> lines = of(review);
        return lines.stream().allMatch(MapLine::isEmpty) ? List.of() : lines;
    }

    private static MapLine of(DataKind kind, Span span, Function<LocalDate, Presence> held) {
        List<Stretch> stretches = new ArrayList<>();
        for (LocalDate day : span.days()) {
            Presence presence = held.apply(day);
            int last = stretches.size() - 1;
            LocalDate first =
                    last >= 0 && stretches.get(last).presence == presence ? stretches.remove(last).first : day;
            stretches.add(new Stretch(first, day, presence));
        }
        return new MapLine(kind, List.copyOf(stretches));
    }

    public int days(Presence presence) {
        return where(presence).mapToInt(Stretch::days).sum();
    }

    public boolean isEmpty() {
        return stretches.stream().allMatch(stretch -> stretch.presence == Presence.MISSING);
    }

    /** Whether no day is left to load. */
    public boolean isComplete() {
        return days(Presence.MISSING) == 0 && (kind == DataKind.PROGRAMME || days(Presence.PROGRAMMED) == 0);
    }

    private Stream<Stretch> where(Presence presence) {
        return stretches.stream().filter(stretch -> stretch.presence == presence);
    }
}
