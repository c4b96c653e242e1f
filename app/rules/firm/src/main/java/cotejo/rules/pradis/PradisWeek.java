package cotejo.rules.pradis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Sha256;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One week's candidates and, if it has a seed, its draws. With {@code earlierRules} they are as version 0.1.0 made them. */
public record PradisWeek(
        LocalDate week,
        List<PradisEntry> entries,
        @Nullable String seed,
        List<Draw> draws,
        List<UnitCode> recorded,
        boolean earlierRules) {
    public static final ResultTable<PradisWeek> TABLE = ResultTable.<PradisWeek>named(
                    "pradis_sorteos", PradisCriteria.SHEET, PradisDraws.SHEET)
            .key(Field.date("semana", PradisWeek::week))
            .with(Field.integer("candidatas", PradisWeek::candidates))
            .with(Field.text("semilla", PradisWeek::seed))
            .with(Field.text("sha256_semilla", PradisWeek::seedHash))
            .with(Field.text("primera", each -> each.drawn(1)))
            .with(Field.text("segunda", each -> each.drawn(2)))
            .with(Field.text("nota", each -> each.earlierRules ? each.comparison() : null));

    public PradisWeek(
            LocalDate week,
            List<PradisEntry> entries,
            @Nullable String seed,
            List<Draw> draws,
            List<UnitCode> recorded) {
        this(week, entries, seed, draws, recorded, false);
    }

    PradisWeek byEarlierRules() {
        return new PradisWeek(week, entries, seed, draws, recorded, true);
    }

    public int candidates() {
        return (int) entries.stream().filter(entry -> entry.exclusion() == null).count();
    }

    /** Published before the draw, it proves that the seed was not chosen afterwards. */
    public @Nullable String seedHash() {
        return seed == null ? null : Sha256.of(seed.getBytes(UTF_8));
    }

    public @Nullable UnitCode drawn(int number) {
        return number <= draws.size() ? draws.get(number - 1).unit() : null;
    }

    /** The seed and each draw, in enough detail to repeat them with other tools. */
    public List<Message> account() {
        if (seed == null) {
            return List.of(Message.of("why.noDraw"));
        }
        Stream<Message> heading = Stream.of(
                Message.of("pradis.seed").with("seed", seed),
                Message.of("pradis.seedHash").with("hash", requireNonNull(seedHash())));
        return Stream.of(
                        heading,
                        draws.stream().map(Draw::message),
                        recorded.isEmpty() ? Stream.<Message>empty() : Stream.of(comparison()))
                .flatMap(lines -> lines)
                .toList();
    }

    /** Whether the seed, with today's criteria, gives other units than were recorded as drawn. */
    boolean departsFromRecord() {
        return !recorded.isEmpty()
                && !recorded.equals(draws.stream().map(Draw::unit).toList());
    }

    Message comparison() {
        return Message.of(
                        departsFromRecord()
                                ? "pradis.departs"
                                : earlierRules ? "pradis.agreesEarlier" : "pradis.agrees")
                .with("recorded", recorded);
    }
}
