package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a cell's number becomes its column's.
 *
 * @param shift the power of ten to multiply by
 * @param energy readings within an hour add up; those of a power or a price are averaged
 * @param said the words that gave the unit; nothing where the column's own is assumed
 * @param dispute the clues differ on whether it is a power or an energy, which matters only for parts of an hour
 */
record Scale(
        int shift,
        boolean energy,
        @Nullable Agreement<Integer> said,
        @Nullable Problem dispute) {
    static final Scale AS_IT_IS = new Scale(0, false, null, null);

    static boolean appliesTo(Column<?> column) {
        return PriceUnit.isMoney(column) || UnitName.of(column.term().measure()).isPresent();
    }

    /** Refuses where the clues disagree, or name a currency other than the dollar. */
    static Scale of(Binding binding, List<Clue> clues, Origin cell) throws Refusal {
        return PriceUnit.isMoney(binding.column())
                ? ofMoney(binding.column(), clues, cell)
                : ofQuantity(binding, clues, cell);
    }

    private static Scale ofMoney(Column<?> column, List<Clue> clues, Origin cell) throws Refusal {
        Agreement<PriceUnit.Currency> currency = Agreement.<PriceUnit.Currency>among(
                        clues,
                        (clue, hints) -> keyed(
                                prices(clue, hints),
                                PriceUnit::currency,
                                unit -> unit.currency() == PriceUnit.Currency.QUETZAL ? "quetzales" : unit.written()),
                        cell)
                .orElse(null);
        if (currency != null && currency.value() != PriceUnit.Currency.DOLLAR) {
            throw Agreement.refusal(
                    currency.clue(),
                    cell,
                    Message.of("read.otherCurrency")
                            .with("currency", currency.written())
                            .with("column", column.captioned()));
        }
        Agreement<Integer> shift = Agreement.<Integer>among(
                        clues,
                        (clue, hints) -> keyed(
                                prices(clue, false)
                                        .filter(unit -> unit.shiftTo(column).isPresent()),
                                unit -> unit.shiftTo(column).orElseThrow(),
                                PriceUnit::written),
                        cell)
                .orElse(null);
        return new Scale(shift == null ? 0 : shift.value(), false, shift, null);
    }

    private static Scale ofQuantity(Binding binding, List<Clue> clues, Origin cell) throws Refusal {
        Column<?> column = binding.column();
        boolean expected = Objects.requireNonNullElse(
                        binding.unit(), UnitName.of(column.term().measure()).orElseThrow())
                .energy();
        Agreement<Integer> shift = Agreement.<Integer>among(
                        clues,
                        (clue, hints) -> keyed(
                                units(clue, hints, column, expected), unit -> unit.shiftTo(column), UnitName::toString),
                        cell)
                .orElse(null);
        int power = shift == null ? 0 : shift.value();
        try {
            return new Scale(
                    power,
                    Agreement.<Boolean>among(
                                    clues,
                                    (clue, hints) -> keyed(
                                            units(clue, hints, column, expected), UnitName::energy, UnitName::toString),
                                    cell)
                            .map(Agreement::value)
                            .orElse(expected),
                    shift,
                    null);
        } catch (Refusal disagreement) {
            return new Scale(power, expected, shift, disagreement.problems().get(0));
        }
    }

    private static Stream<PriceUnit> prices(Clue clue, boolean hints) {
        return PriceUnit.in(clue.text()).stream()
                .filter(unit -> hints
                        || !clue.prose()
                        || !unit.isAmount()
                        || (unit.currency() == PriceUnit.Currency.QUETZAL && unit.per() != null));
    }

    /** Of "power (MW) and energy (kWh)", only the kind that the column is. A plant's size in MW is not even a hint. */
    private static Stream<UnitName> units(Clue clue, boolean hints, Column<?> column, boolean energy) {
        List<UnitName> all = UnitName.in(clue.text(), hints || !clue.prose())
                .filter(unit -> unit.suits(column) && (!hints || unit.energy()))
                .toList();
        return all.stream()
                .filter(unit -> unit.energy() == energy || all.stream().noneMatch(other -> other.energy() == energy));
    }

    private static <U, T> Map<T, String> keyed(Stream<U> units, Function<U, T> reading, Function<U, String> words) {
        return units.collect(Collectors.toMap(reading, words, (one, other) -> one, LinkedHashMap::new));
    }
}
