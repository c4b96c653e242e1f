package cotejo.rules.filing;

import cotejo.rules.agc.AgcEvent;
import cotejo.rules.calendar.DueItem;
import cotejo.rules.capacity.DatedOffer;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.regional.OfferResult;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.ParameterUse;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.trend.MonthlyOvercost;
import cotejo.rules.verification.PriceCheck;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A result table, and the sheet in which the operator's figures for it are given. */
public record FiledTable<R>(Tables.Entry<R> entry, Sheet sheet) {
    private static final Set<ResultTable<?>> NOT_FILED = Set.of(
            KeyFigure.TABLE, Tables.FINDINGS, ParameterUse.TABLE, AgcEvent.PROPOSALS, PriceCheck.TABLE, DueItem.TABLE);

    /** Key columns that a reader treats specially, or that have a default. */
    private static final List<Column<?>> SHARED_KEYS = List.of(
            Common.DAY,
            Common.HOUR,
            Common.WEEK,
            Common.YEAR,
            MonthlyPrices.MONTH,
            Units.UNIT,
            Participants.PARTICIPANT,
            RroAssignments.REASON,
            Units.RESPONSIBLE);

    public static final List<FiledTable<?>> ALL = Tables.all().stream()
            .filter(entry -> !NOT_FILED.contains(entry.declaration()))
            .<FiledTable<?>>map(FiledTable::of)
            .toList();

    public static Sheet sheetOf(ResultTable<?> table) {
        return ALL.stream()
                .filter(each -> each.table().equals(table))
                .findFirst()
                .orElseThrow()
                .sheet();
    }

    /** Whether a sheet has a column for the month that its table lacks. */
    public static boolean addsMonthTo(Sheet sheet) {
        return ALL.stream()
                .anyMatch(each -> each.sheet() == sheet
                        && sheet.key().contains(MonthlyPrices.MONTH)
                        && each.table().field(MonthlyPrices.MONTH.name()).isEmpty());
    }

    public ResultTable<R> table() {
        return entry.declaration();
    }

    static boolean isDated(Field<?> field) {
        return EnumSet.of(ValueType.Kind.DATE, ValueType.Kind.DATE_TIME, ValueType.Kind.MONTH)
                .contains(field.kind());
    }

    Optional<Column<?>> column(Field<?> field) {
        return sheet.columns().stream()
                .filter(column -> column.name().equals(field.name()))
                .findFirst();
    }

    private static <R> FiledTable<R> of(Tables.Entry<R> entry) {
        ResultTable<R> table = entry.declaration();
        String name = Sheet.FILED_PREFIX + table.name();
        return new FiledTable<>(entry, Sheets.named(name).orElseGet(() -> {
            List<Column<?>> key = new ArrayList<>();
            if (table.key().stream()
                    .noneMatch(field -> isDated(field) || field.name().equals(Common.YEAR.name()))) {
                key.add(table.field(Common.YEAR.name()).isPresent() ? Common.YEAR : MonthlyPrices.MONTH);
            }
            table.key().forEach(field -> key.add(keyColumn(table, field)));
            Column<?>[] values = table.values().stream()
                    .filter(field ->
                            key.stream().noneMatch(column -> column.name().equals(field.name()))
                                    && field.isExplained()
                                    && field.kind() != ValueType.Kind.TEXT)
                    .map(field -> declare(field).optional())
                    .toArray(Column<?>[]::new);
            return Sheet.keyed(name, key.toArray(Column<?>[]::new))
                    .with(values)
                    .describedAs(Message.of("text.filedSheet").with("table", table));
        }));
    }

    private static Column<?> keyColumn(ResultTable<?> table, Field<?> field) {
        if ((table.equals(ReactiveDeficit.TABLE) || table.equals(OfferResult.TABLE))
                && field.name().equals(Units.UNIT.name())) {
            return Units.UNIT.optional();
        }
        if (table.equals(DatedOffer.TABLE) && field.name().equals(RroAssignments.REASON.name())) {
            // It shares only its name with an assignment's reason.
            return declare(field).optional();
        }
        if (table.equals(MonthlyOvercost.TABLE) && field.kind() == ValueType.Kind.TEXT) {
            // Most overcosts are charged to nobody in particular.
            return declare(field).optional();
        }
        return SHARED_KEYS.stream()
                .filter(column -> column.name().equals(field.name()))
                .findFirst()
                .orElseGet(() -> declare(field));
    }

    /** A listed value is read as text, since the operator may use one that we do not list. */
    private static Column<?> declare(Field<?> field) {
        Column<?> column = switch (field.kind()) {
            case NUMBER, INTEGER -> Column.number(field.name(), field.measure(), Limits.ANY);
            case DATE -> Column.of(field.name(), ValueType.DATE);
            case DATE_TIME -> Column.of(field.name(), ValueType.DATE_TIME);
            case MONTH -> Column.of(field.name(), ValueType.MONTH);
            case FLAG -> Column.of(field.name(), ValueType.FLAG);
            case CHOICE -> Column.of(field.name(), ValueType.TEXT).listing(field.choices());
            case TEXT, PROFILE -> Column.of(field.name(), ValueType.TEXT);
        };
        return column.labelled(field.term().key());
    }
}
