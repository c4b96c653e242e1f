package cotejo.rules.filing;

import cotejo.rules.inputs.Unit;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Some of the amounts behind one participant's line: those of a unit, a plant or all its units, at some time. */
record Slice<T>(Message whose, Message when, List<T> items) {

    /** All the items, then each plant's, then each unit's, with no set of them twice. */
    static <T> List<Slice<T>> byOwner(List<T> items, Function<T, Optional<Unit>> unit) {
        Message always = Message.of("slice.month");
        List<Slice<T>> slices = new ArrayList<>(List.of(new Slice<>(Message.of("slice.all"), always, items)));
        for (Function<Unit, UnitCode> code : List.<Function<Unit, UnitCode>>of(Unit::plant, Unit::code)) {
            grouped(items, item -> unit.apply(item).map(code)).forEach((key, own) -> {
                if (slices.stream().noneMatch(other -> other.items.equals(own))) {
                    slices.add(new Slice<>(Message.of("slice.unit").with("unit", key), always, own));
                }
            });
        }
        return slices;
    }

    <K extends Comparable<? super K>> List<Slice<T>> by(Function<T, Optional<K>> time, Function<K, Message> wording) {
        return grouped(items, time).entrySet().stream()
                .map(each -> new Slice<>(whose, wording.apply(each.getKey()), each.getValue()))
                .toList();
    }

    /** {@code account} with this slice's words in it. */
    Message naming(Message account) {
        return account.with("whose", whose).with("when", when);
    }

    private static <T, K extends Comparable<? super K>> SortedMap<K, List<T>> grouped(
            List<T> items, Function<T, Optional<K>> key) {
        SortedMap<K, List<T>> groups = new TreeMap<>();
        items.forEach(item -> key.apply(item)
                .ifPresent(found -> groups.computeIfAbsent(found, absent -> new ArrayList<>())
                        .add(item)));
        return groups;
    }
}
