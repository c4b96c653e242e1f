package cotejo.rules.inputs;

import cotejo.rules.explain.Term;
import cotejo.rules.market.Band;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The band of each hour: from the case's {@code Bandas} sheet, else from the dated default. */
public final class BandCalendar {
    private static final Pattern RUN = Pattern.compile("(\\d+)-(\\d+) (\\w+)");
    private static final Term BAND = Term.of("column.banda");

    private static final Map<Defaults.Entry, List<Setting<Band>>> DEFAULT_DAYS = new ConcurrentHashMap<>();

    private final DatedRows rows;
    private final Map<LocalDate, List<Setting<Band>>> days = new ConcurrentHashMap<>();

    public BandCalendar(Snapshot snapshot) {
        this.rows = new DatedRows(snapshot, Bands.SHEET);
    }

    public Setting<Band> on(LocalDate day, int hour) {
        return days.computeIfAbsent(
                        day,
                        absent -> IntStream.rangeClosed(1, 24)
                                .mapToObj(each -> lookUp(day, each))
                                .toList())
                .get(hour - 1);
    }

    private Setting<Band> lookUp(LocalDate day, int hour) {
        return rows.on(day, hour)
                .map(row -> new Setting<>(
                        BAND, row.get(Bands.BAND), row.origin(Bands.BAND).orElseThrow()))
                .orElseGet(() -> byDefault(day, hour));
    }

    public List<Integer> hours(LocalDate day, Band band) {
        return IntStream.rangeClosed(1, 24)
                .filter(hour -> on(day, hour).value() == band)
                .boxed()
                .toList();
    }

    private static Setting<Band> byDefault(LocalDate day, int hour) {
        return DEFAULT_DAYS
                .computeIfAbsent(
                        Defaults.on("bandas", day).orElseThrow(),
                        entry -> IntStream.rangeClosed(1, 24)
                                .mapToObj(each -> parsed(entry, each))
                                .toList())
                .get(hour - 1);
    }

    private static Setting<Band> parsed(Defaults.Entry entry, int hour) {
        String code = RUN.matcher(entry.value())
                .results()
                .filter(run -> hour >= Integer.parseInt(run.group(1)) && hour <= Integer.parseInt(run.group(2)))
                .findFirst()
                .orElseThrow()
                .group(3);
        Band band = Stream.of(Band.values())
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow();
        return new Setting<>(BAND, band, entry.origin());
    }
}
