package cotejo.workbooks;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user should know of how an import's post-dispatch reports sit with the rest of the case. */
final class ReportNotices {
    private ReportNotices() {}

    static boolean isReported(Row row) {
        return row.isFrom(Publication.Kind.POST_DISPATCH);
    }

    static List<Problem> of(Change change, Snapshot base) {
        List<Row> reported =
                change.put().stream().filter(ReportNotices::isReported).toList();
        if (reported.isEmpty() && base.published(Publication.Kind.POST_DISPATCH).isEmpty()) {
            return List.of();
        }
        Snapshot after = base.with(change);
        Set<RowKey> wereCut = cutShort(base).map(Row::key).collect(Collectors.toSet());
        return Stream.of(
                        notice("post.unknownUnits", unknownUnits(reported, after)),
                        notice(
                                "post.ownPrevails",
                                change.put().stream()
                                        .flatMap(row -> contradicted(row, after).stream())
                                        .distinct()
                                        .toList()),
                        notice(
                                "post.vanished",
                                cutShort(after)
                                        .filter(row -> !wereCut.contains(row.key()))
                                        .toList()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The operator's file is not refused for them, since it names the whole market's plants. */
    private static List<UnitCode> unknownUnits(List<Row> reported, Snapshot after) {
        Set<UnitCode> known = after.rows(Units.SHEET, Scope.ROSTER).stream()
                .flatMap(row ->
                        Stream.of(Units.CODE, Units.PLANT, Units.GROUP).flatMap(column -> row.find(column).stream()))
                .collect(Collectors.toSet());
        return reported.stream()
                .filter(row -> !known.isEmpty() && row.sheet() != SpotPrices.SHEET)
                .map(row -> row.get(Units.UNIT))
                .filter(unit -> !known.contains(unit))
                .distinct()
                .toList();
    }

    /** A measurement that the user and a report both give, and differently. */
    private static Optional<Message> contradicted(Row row, Snapshot after) {
        if (row.isProgrammed() || (row.sheet() != Generation.SHEET && row.sheet() != SpotPrices.SHEET)) {
            return Optional.empty();
        }
        List<@Nullable Object> key = row.key().values();
        return after.find(
                        row.sheet(),
                        new RowKey(key, new Publication(Publication.Kind.POST_DISPATCH, row.get(Common.DAY))))
                .flatMap(
                        report -> after.find(row.sheet(), new RowKey(key, null)).filter(own -> !own.agreesWith(report)))
                .map(own -> Message.joining(List.of(own.sheet().name(), own)));
    }

    /** The outages that are stored open, and shown with an end because a later report lacks them. */
    private static Stream<Row> cutShort(Snapshot snapshot) {
        return snapshot.rows(Outages.SHEET).stream()
                .filter(row -> isReported(row)
                        && snapshot.find(Outages.SHEET, row.key())
                                .filter(stored -> !stored.agreesWith(row))
                                .isPresent());
    }

    private static Optional<Problem> notice(String key, List<?> items) {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem(null, Message.of(key).with("items", items)));
    }
}
