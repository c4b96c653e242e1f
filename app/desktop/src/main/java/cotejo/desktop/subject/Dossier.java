package cotejo.desktop.subject;

import cotejo.desktop.session.Results;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Quantity;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.regional.Spare;
import cotejo.rules.review.Trend;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import cotejo.rules.trend.DailyChange;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that a period's results and inputs say of one subject. It computes nothing that a screen does not.
 *
 * @param tables those that a reader looks for first, even if empty, and then any other with rows about it
 * @param sheets each with the code under which it lists the subject
 * @param costs each unit's variable cost at midday, by day
 * @param offers each unit's RRO offer, by day
 */
record Dossier(
        Subject subject,
        List<Table<?>> tables,
        Map<Sheet, String> sheets,
        Map<UnitCode, Map<LocalDate, Quantity>> costs,
        Map<UnitCode, Map<LocalDate, Quantity>> offers) {
    private static final List<ResultTable<?>> FIRST = List.of(
            ReviewedFinding.TABLE,
            DailyChange.TABLE,
            RroUnitTotal.TABLE,
            RraEntry.TABLE,
            ForcedTotal.TABLE,
            UnitOutage.TABLE,
            PowerTest.TABLE,
            AvailabilityTest.TABLE,
            Availability.TABLE,
            FirmOffer.TABLE);
    private static final List<String> NAMING = List.of("unidad", "participante", "sujeto");
    private static final int MIDDAY = 12;

    static Dossier of(Subject subject, Results results) {
        Set<String> codes = subject.relatedCodes();
        List<ResultTable<?>> first =
                subject.units().isEmpty() ? List.of(ReviewedFinding.TABLE, StatementLine.TABLE) : FIRST;
        // The trend reads other periods, and the exportable power is every unit in every hour.
        Stream<ResultTable<?>> others = Catalogue.TABLES.stream()
                .filter(entry -> !Trend.TABLES.contains(entry))
                .<ResultTable<?>>map(entry -> entry.declaration())
                .filter(table -> !first.contains(table)
                        && !table.equals(Spare.TABLE)
                        && !naming(table).isEmpty());
        return new Dossier(
                subject,
                Stream.concat(first.stream(), others)
                        .<Table<?>>map(table -> table.equals(UnitOutage.TABLE)
                                ? new Table<>(UnitOutage.TABLE, UnitOutage.of(subject, results.review()))
                                : about(codes, table, results))
                        .filter(table -> !table.rows().isEmpty() || first.contains(table.declaration()))
                        .toList(),
                sheets(subject, results),
                costs(subject, results),
                offers(codes, results));
    }

    /** The rows of a table whose amounts are the subject's own, without those of a plant or a group that it is only part of. */
    <R> List<R> own(ResultTable<R> table, Results results) {
        return about(subject.ownCodes(), table, results).rows();
    }

    private static <R> List<Field<R>> naming(ResultTable<R> table) {
        return table.key().stream()
                .filter(field -> NAMING.contains(field.name()))
                .toList();
    }

    private static <R> Table<R> about(Set<String> codes, ResultTable<R> table, Results results) {
        List<Field<R>> naming = naming(table);
        return new Table<>(
                table,
                (results.awaits(table) ? results.computing(table) : results)
                        .rows(table).stream()
                                .filter(row -> row instanceof ReviewedFinding each
                                        // A difference's subject is its key, parted by slashes.
                                        ? Stream.concat(
                                                        Stream.of(each.finding()
                                                                .subject()
                                                                .split("/", -1)),
                                                        namedIn(each.finding().message()))
                                                .anyMatch(codes::contains)
                                        : naming.stream()
                                                .anyMatch(field -> codes.contains(String.valueOf(field.valueOf(row)))))
                                .toList());
    }

    /** The codes in a message: a question about the POE names the units that it concerns. */
    private static Stream<String> namedIn(Object value) {
        if (value instanceof UnitCode || value instanceof ParticipantCode || value instanceof String) {
            return Stream.of(value.toString());
        } else if (value instanceof Message.Parts parts) {
            return namedIn(parts.items());
        } else if (value instanceof Collection<?> items) {
            return items.stream().flatMap(Dossier::namedIn);
        }
        return value instanceof Worded worded
                ? namedIn(worded.message().values().values())
                : Stream.empty();
    }

    private static Map<Sheet, String> sheets(Subject subject, Results results) {
        Set<String> codes = subject.relatedCodes();
        Scope period = Scope.givenFor(
                results.review().span().first(), results.review().span().last());
        Map<Sheet, String> sheets = new LinkedHashMap<>();
        for (Sheet sheet : Catalogue.SHEETS) {
            results.review().snapshot().rows(sheet, period).stream()
                    .flatMap(Row::named)
                    .filter(codes::contains)
                    .reduce((one, other) -> other.equals(subject.code()) ? other : one)
                    .ifPresent(code -> sheets.put(sheet, code));
        }
        return sheets;
    }

    private static Map<UnitCode, Map<LocalDate, Quantity>> costs(Subject subject, Results results) {
        Prices prices = new Prices(results.review().market());
        Map<UnitCode, Map<LocalDate, Quantity>> costs = new TreeMap<>();
        for (Unit listed : subject.units()) {
            for (LocalDate day : results.review().span().days()) {
                Quantity cost = prices.variableCost(
                        results.review().market().fleet().on(listed.code(), day), new MarketHour(day, MIDDAY));
                if (cost.isKnown()) {
                    costs.computeIfAbsent(listed.code(), absent -> new TreeMap<>())
                            .put(day, cost);
                }
            }
        }
        return costs;
    }

    private static Map<UnitCode, Map<LocalDate, Quantity>> offers(Set<String> codes, Results results) {
        Map<UnitCode, Map<LocalDate, Quantity>> offers = new TreeMap<>();
        about(codes, RroOffer.TABLE, results)
                .rows()
                .forEach(offer -> offers.computeIfAbsent(offer.unit(), absent -> new TreeMap<>())
                        .put(offer.day(), offer.offered()));
        return offers;
    }
}
