package cotejo.workbooks.amm;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units that a programme names. One machine goes by several codes: a plant in one sheet may be its numbered units
 * in another, and imports have a cost but no column of their own.
 */
final class Roster {
    private final Map<String, Row.Builder> units = new LinkedHashMap<>();
    private final Map<String, Heading> columns = new LinkedHashMap<>();
    private final Map<String, Set<String>> codesByName = new HashMap<>();
    private final Set<String> costed = new HashSet<>();
    private final Set<String> plants = new HashSet<>();
    private final Published published;

    private record Heading(@Nullable Technology technology, Origin origin) {}

    Roster(Published published) {
        this.published = published;
    }

    void addColumn(GridPlace code, @Nullable Technology technology, Origin heading, GridPlace maximumPower) {
        columns.put(code.text(), new Heading(technology, heading));
        published.set(unit(code).set(Units.TECHNOLOGY, technology, heading), Units.MAXIMUM_POWER, maximumPower);
    }

    /** {@code holdsReserve}: its power in the merit lists is net of regulating reserve, which no import's is. */
    void addCosted(GridPlace code, GridPlace name, boolean holdsReserve) {
        Row.Builder unit = unit(code);
        costed.add(code.text());
        if (name.cell().isText()) {
            unit.set(Units.NAME, name.text(), name.origin());
            codesByName
                    .computeIfAbsent(name.folded(), absent -> new HashSet<>())
                    .add(code.text());
        }
        if (!columns.containsKey(code.text())) {
            List<String> parts = numbered(code.text());
            parts.forEach(
                    part -> requireNonNull(units.get(part)).set(Units.PLANT, new UnitCode(code.text()), code.origin()));
            inheritTechnology(unit, parts);
            if (parts.isEmpty() && !holdsReserve) {
                unit.set(Units.TECHNOLOGY, Technology.IMPORT, code.origin());
            }
        }
    }

    /** A machine that only the reserve or maintenance lists name belongs to the plant whose code it extends with a number. */
    void addMachine(GridPlace code) {
        if (!units.containsKey(code.text()) && !plants.contains(code.text())) {
            String plant = plantOf(code.text());
            List<String> kin = columns.containsKey(plant) ? List.of(plant) : numbered(plant);
            Row.Builder unit = unit(code);
            inheritTechnology(unit, kin);
            if (!kin.isEmpty() || costed.contains(plant)) {
                unit.set(Units.PLANT, new UnitCode(plant), code.origin());
            }
        }
    }

    /** A unit of which only the code and the name are published. */
    void addNamed(GridPlace code, GridPlace name) {
        costed.add(code.text());
        unit(code).set(Units.NAME, name.cell().isText() ? name.text() : null, name.origin());
        if (plants.contains(plantOf(code.text()))) {
            unit(code).set(Units.PLANT, new UnitCode(plantOf(code.text())), code.origin());
        }
    }

    /** A code that only stands for its numbered units, which are named after it, and is not one more beside them. */
    void addPlant(GridPlace code) {
        costed.add(code.text());
        plants.add(code.text());
    }

    static String plantOf(String code) {
        return code.replaceFirst("\\d+$", "");
    }

    /** Whether a code is a unit's, or that of a numbered machine of a plant: anything else is a line or a substation. */
    boolean generates(String code) {
        return units.containsKey(code) || units.containsKey(plantOf(code)) || plants.contains(plantOf(code));
    }

    /** NaN if it is not published. */
    double maximumPower(String code) {
        return Optional.ofNullable(units.get(code))
                .flatMap(unit -> unit.build().find(Units.MAXIMUM_POWER))
                .orElse(Double.NaN);
    }

    /** The one unit of this name; "NAME U2" is unit 2 of the plant NAME. */
    Optional<UnitCode> named(String name) {
        Matcher numbered = Pattern.compile("(.+) U(\\d+)").matcher(name);
        return only(name)
                .or(() -> numbered.matches()
                        ? only(numbered.group(1))
                                .map(plant -> plant + numbered.group(2))
                                .filter(units::containsKey)
                        : Optional.empty())
                .map(UnitCode::new);
    }

    void finish() {
        units.values().forEach(published::add);
    }

    private Optional<String> only(String name) {
        return Optional.ofNullable(codesByName.get(Names.fold(name)))
                .filter(codes -> codes.size() == 1)
                .map(codes -> codes.iterator().next());
    }

    private List<String> numbered(String plant) {
        return columns.keySet().stream()
                .filter(code ->
                        code.startsWith(plant) && code.substring(plant.length()).matches("\\d+"))
                .toList();
    }

    private void inheritTechnology(Row.Builder unit, List<String> kin) {
        List<Heading> headings = kin.stream().map(columns::get).distinct().toList();
        if (headings.size() == 1) {
            unit.set(
                    Units.TECHNOLOGY,
                    headings.get(0).technology(),
                    headings.get(0).origin());
        }
    }

    private Row.Builder unit(GridPlace code) {
        return units.computeIfAbsent(
                code.text(), text -> published.row(Units.SHEET).set(Units.CODE, new UnitCode(text), code.origin()));
    }
}
