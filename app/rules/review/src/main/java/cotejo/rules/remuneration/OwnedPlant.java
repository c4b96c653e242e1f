package cotejo.rules.remuneration;

import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Column;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plant of the period, and its owner unless it stands for itself. */
public record OwnedPlant(
        UnitCode code,
        @Nullable String name,
        @Nullable Technology technology,
        @Nullable ParticipantCode owner) {
    public static final ResultTable<OwnedPlant> TABLE = ResultTable.<OwnedPlant>named("centrales", Units.SHEET)
            .key(Field.text("central", OwnedPlant::code))
            .with(Field.text("nombre", OwnedPlant::name))
            .with(Field.choice("tecnologia", OwnedPlant::technology))
            .with(Field.text("participante", OwnedPlant::owner));

    public static List<OwnedPlant> all(Review review) {
        Fleet fleet = review.market().fleet();
        LocalDate day = review.span().last();
        return fleet.on(day).stream()
                .collect(Collectors.groupingBy(Unit::plant, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(each -> {
                    List<Unit> units = Stream.concat(Stream.of(fleet.on(each.getKey(), day)), each.getValue().stream())
                            .toList();
                    ParticipantCode owner = units.get(0).owner();
                    return new OwnedPlant(
                            each.getKey(),
                            first(units, Units.NAME),
                            first(units, Units.TECHNOLOGY),
                            owner.text().equals(each.getKey().text()) ? null : owner);
                })
                .toList();
    }

    /** Whatever the case and accents. */
    public boolean matches(String search) {
        return Stream.of(code, name, owner)
                .filter(Objects::nonNull)
                .anyMatch(each -> Names.fold(each.toString()).contains(Names.fold(search)));
    }

    private static <T> @Nullable T first(List<Unit> units, Column<T> column) {
        return units.stream()
                .flatMap(unit -> unit.find(column).stream())
                .findFirst()
                .orElse(null);
    }
}
