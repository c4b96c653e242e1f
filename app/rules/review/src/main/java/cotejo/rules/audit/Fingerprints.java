package cotejo.rules.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cotejo.rules.inputs.Common;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import cotejo.rules.text.Worded;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The hashes that cases store. They rest on values alone, not on wording, file names or cells, so that they outlast a
 * re-import and a new release. Changing how one is made reopens every decision or breaks every sign-off.
 */
final class Fingerprints {
    private static final int ID_LENGTH = 10;
    private static final int ROWS_WORTH_REMEMBERING = 10_000;
    private static final String STATEMENT = "(liquidacion)";

    private Fingerprints() {}

    /** A finding with no day of its own is one of its period. */
    static String ofIdentity(Finding finding, Span span) {
        LocalDate day = finding.day();
        return hash(String.join(
                        "|",
                        finding.kind().code(),
                        finding.subject(),
                        day != null ? day.toString() : span.first() + "/" + span.last()))
                .substring(0, ID_LENGTH);
    }

    static String ofGroup(List<ReviewedFinding> days) {
        return hash(days.stream().map(ReviewedFinding::id).collect(joining())).substring(0, ID_LENGTH);
    }

    static String ofFigures(Finding finding) {
        return ofFigures(
                finding,
                finding.atStake()
                        .result()
                        .map(amount -> Numerals.fixed(amount, 2))
                        .orElse(""));
    }

    /** A decision made before a release could put an amount on the finding stands for as long as its other figures do. */
    static boolean areOf(Finding finding, String stored) {
        return stored.equals(ofFigures(finding)) || stored.equals(ofFigures(finding, ""));
    }

    private static String ofFigures(Finding finding, String atStake) {
        return hash(canonical(List.of(finding.message(), finding.times(), atStake)));
    }

    /** Each sheet's rows that bear on the period, and the statement, which shows a change that comes from outside it. */
    static SortedMap<String, String> ofPeriod(Review review) {
        SortedMap<String, String> parts = new TreeMap<>();
        for (Sheet sheet : Catalogue.SHEETS) {
            String part = SignOff.isInput(sheet) && review.snapshot().has(sheet)
                    ? ofSheet(review.snapshot(), sheet, review.span())
                    : "";
            if (!part.isEmpty()) {
                parts.put(sheet.name(), part);
            }
        }
        parts.put(
                STATEMENT,
                hash(
                        review.span() instanceof Span.OneDay
                                ? ""
                                : review.statement().stream()
                                        .map(line -> line.month() + "|" + line.participant() + "|"
                                                + line.concept().code() + "|"
                                                + line.amount()
                                                        .result()
                                                        .map(amount -> Numerals.fixed(amount, 2))
                                                        .orElse(""))
                                        .collect(joining("\n"))));
        return parts;
    }

    /** Empty if no row bears on the period. A row that never ends bears on every later one, so years of them are hashed once. */
    private static String ofSheet(Snapshot snapshot, Sheet sheet, Span span) {
        List<Column<?>> key = sheet.key();
        boolean ends = key.get(0) == Common.DAY
                || (key.contains(Common.FROM) && sheet.columns().contains(Common.UNTIL));
        Scope scope = ends || key.contains(Common.FROM) || key.contains(Common.START)
                ? Scope.touching(ends ? span.first() : LocalDate.MIN, span.last())
                : Scope.ALL;
        Function<Snapshot, String> hashing = inputs -> {
            List<Row> rows = inputs.rows(sheet, scope).stream()
                    .filter(row -> bearsOn(row, span))
                    .toList();
            return rows.isEmpty() ? "" : Sha256.of(rows.stream().map(Fingerprints::bytes));
        };
        return ends || snapshot.count(sheet) < ROWS_WORTH_REMEMBERING
                ? hashing.apply(snapshot)
                : snapshot.remembered("fingerprint " + sheet + " " + span, hashing);
    }

    static String ofDays(Snapshot snapshot, LocalDate first, LocalDate last) {
        return hash(first.datesUntil(last.plusDays(1))
                .map(day -> ofParts(ofPeriod(new Review(snapshot, new Span.OneDay(day)))))
                .collect(joining()));
    }

    static String ofParts(SortedMap<String, String> parts) {
        return hash(parts.entrySet().stream()
                .map(part -> part.getKey() + "=" + part.getValue())
                .collect(joining("\n")));
    }

    /** Not a row of another day, nor one that starts after the period or ends before it; outages and mean prices count from earlier too. */
    private static boolean bearsOn(Row row, Span span) {
        Sheet sheet = row.sheet();
        for (Column<?> column : sheet.key()) {
            Object value = row.find(column).orElse(null);
            LocalDate from = value instanceof LocalDateTime time
                    ? time.toLocalDate()
                    : value instanceof YearMonth month
                            ? month.atDay(1)
                            : value instanceof LocalDate day
                                    ? day
                                    : column == Common.YEAR && value instanceof Integer year
                                            ? new Span.SeasonalYear(year).first()
                                            : null;
            if (from != null
                    && (from.isAfter(span.last())
                            || (column == Common.DAY && from.isBefore(span.first()))
                            || (sheet.isFiled()
                                    && value instanceof YearMonth month
                                    && month.atEndOfMonth().isBefore(span.first())))) {
                return false;
            }
        }
        return !sheet.columns().contains(Common.UNTIL)
                || !row.find(Common.UNTIL).orElse(span.last()).isBefore(span.first());
    }

    /** Only the values that are given, so that a column added in a later release changes no hash. */
    private static byte[] bytes(Row row) {
        StringBuilder text =
                new StringBuilder(row.programme().map(Publication::toString).orElse(""));
        Profile profile = null;
        for (Column<?> column : row.sheet().columns()) {
            Object value = row.given(column).orElse(null);
            if (value instanceof Profile hourly) {
                profile = hourly;
            } else if (value != null) {
                text.append('\t').append(column.name()).append('=').append(ValueType.plain(value));
            }
        }
        byte[] head = text.append('\n').toString().getBytes(UTF_8);
        ByteBuffer all = ByteBuffer.allocate(
                        head.length + (profile == null ? 0 : profile.size() * (Integer.BYTES + Double.BYTES)))
                .put(head);
        for (int period = 0; profile != null && period < profile.size(); period++) {
            all.putInt(profile.intervals().get(period).end()).putLong(Double.doubleToLongBits(profile.value(period)));
        }
        return all.array();
    }

    private static String canonical(@Nullable Object value) {
        if (value instanceof Captioned captioned) {
            return captioned.code();
        } else if (value instanceof Worded worded) {
            Message message = worded.message();
            return message.key()
                    + new TreeMap<>(message.values())
                            .entrySet().stream()
                                    .map(each -> each.getKey() + "=" + canonical(each.getValue()))
                                    .collect(joining(",", "{", "}"));
        } else if (value instanceof Message.Parts parts) {
            return canonical(parts.items());
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Fingerprints::canonical).collect(joining(",", "[", "]"));
        }
        return value instanceof Double number && !number.isNaN() ? Numerals.precise(number) : String.valueOf(value);
    }

    private static String hash(String text) {
        return Sha256.of(text.getBytes(UTF_8));
    }
}
