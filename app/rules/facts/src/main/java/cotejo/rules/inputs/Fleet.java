package cotejo.rules.inputs;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The generating units, as they stand on any day. */
public final class Fleet {
    private final DatedRows rows;
    private final DatedRows groups;
    private final DatedRows owners;
    private final Map<List<Row>, Row> grouped = new ConcurrentHashMap<>();
    private final List<UnitCode> codes;
    private final Map<LocalDate, Map<UnitCode, Unit>> listed = new ConcurrentHashMap<>();

    private final Map<UnitCode, SortedSet<UnitCode>> everMembers = new HashMap<>();

    public Fleet(Snapshot snapshot) {
        this.rows = new DatedRows(snapshot, Units.SHEET);
        this.codes = rows.units();
        this.owners = new DatedRows(snapshot, Owners.SHEET);
        this.groups = new DatedRows(snapshot, RroGroups.SHEET);
        snapshot.rows(RroGroups.SHEET).stream()
                .filter(row -> !row.get(RroGroups.GROUP).equals(row.get(RroGroups.UNIT)))
                .forEach(row -> everMembers
                        .computeIfAbsent(row.get(RroGroups.GROUP), absent -> new TreeSet<>())
                        .add(row.get(RroGroups.UNIT)));
        for (Row row : snapshot.rows(Units.SHEET, Scope.ROSTER)) {
            Stream.of(Units.PLANT, Units.GROUP)
                    .flatMap(column -> row.given(column).stream())
                    .filter(whole -> !whole.equals(row.get(Units.CODE)))
                    .forEach(whole -> everMembers
                            .computeIfAbsent(whole, absent -> new TreeSet<>())
                            .add(row.get(Units.CODE)));
        }
    }

    /** Any code gives a unit. If {@code Unidades} does not list it its figures are not computable, but a plant or a group has its members' owner. */
    public Unit on(UnitCode code, LocalDate day) {
        Unit unit = asListed(code, day);
        return unit.isListed()
                ? unit
                : new Unit(
                        code,
                        null,
                        namedOwner(code, day)
                                .or(() -> membersOf(code, day).stream()
                                        .findFirst()
                                        .map(Unit::owner))
                                .orElse(null));
    }

    /** Rules ask for a unit in every hour. */
    private Unit asListed(UnitCode code, LocalDate day) {
        Map<UnitCode, Unit> ofDay = listed.computeIfAbsent(day, absent -> new ConcurrentHashMap<>());
        Unit unit = ofDay.get(code);
        if (unit == null) {
            unit = lookUp(code, day);
            ofDay.put(code, unit);
        }
        return unit;
    }

    private Unit lookUp(UnitCode code, LocalDate day) {
        Optional<Row> row = rows.onOrFirst(day, code).map(found -> inItsGroup(found, code, day));
        // A programme names no owners, so its units belong to whoever the user says owns their plant.
        Optional<ParticipantCode> owner = row.flatMap(own -> namedOwner(code, day)
                .or(() -> own.find(Units.PLANT).flatMap(plant -> namedOwner(plant, day)))
                .or(() -> own.find(Units.GROUP).flatMap(group -> namedOwner(group, day)))
                .or(() -> (own.isProgrammed()
                                ? own.find(Units.PLANT).flatMap(plant -> rows.onOrFirst(day, plant))
                                : row)
                        .flatMap(declared -> declared.find(Units.OWNER))));
        return new Unit(code, row.orElse(null), owner.orElse(null));
    }

    private Optional<ParticipantCode> namedOwner(UnitCode code, LocalDate day) {
        return owners.on(day, code).flatMap(row -> row.find(Owners.OWNER));
    }

    public List<Unit> on(LocalDate day) {
        return codes.stream().map(code -> on(code, day)).toList();
    }

    /** The day on which its first row begins, if that has one. */
    public Optional<LocalDate> entryOf(UnitCode code) {
        return rows.onOrFirst(LocalDate.MIN, code)
                .filter(row -> !row.isProgrammed())
                .flatMap(row -> row.find(Common.FROM));
    }

    /** The owner of a unit or, for the code of a group or a plant, of its first member. */
    public ParticipantCode ownerOf(UnitCode code, LocalDate day) {
        return on(code, day).owner();
    }

    /** The units of a plant or a group; none for the code of a single unit. */
    public List<Unit> membersOf(UnitCode whole, LocalDate day) {
        SortedSet<UnitCode> members = everMembers.get(whole);
        return members == null
                ? List.of()
                : members.stream()
                        .map(code -> asListed(code, day))
                        .filter(member ->
                                member.group().equals(whole) || member.plant().equals(whole))
                        .toList();
    }

    /** The unit, plant or group that the column "responsable" names, if it is not a participant. */
    public Optional<Unit> named(String responsible, LocalDate day) {
        return Optional.of(on(new UnitCode(responsible), day))
                .filter(unit -> unit.isListed() || everMembers.containsKey(unit.code()));
    }

    /** The participant that the column "responsable" names, or the owner of the unit that it names. */
    public ParticipantCode answering(String responsible, LocalDate day) {
        return named(responsible, day)
                .map(unit -> ownerOf(unit.code(), day))
                .orElseGet(() -> new ParticipantCode(responsible));
    }

    /** {@code GruposRRO} speaks only where the unit's own row names no group. */
    private Row inItsGroup(Row unit, UnitCode code, LocalDate day) {
        return groups.on(day, code)
                .filter(group -> unit.given(Units.GROUP).isEmpty())
                .map(group -> grouped.computeIfAbsent(
                        List.of(unit, group),
                        absent -> unit.toBuilder()
                                .set(
                                        Units.GROUP,
                                        group.get(RroGroups.GROUP),
                                        group.origin(RroGroups.GROUP).orElse(null))
                                .build()))
                .orElse(unit);
    }
}
