package cotejo.desktop.subject;

import cotejo.desktop.session.Results;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit, plant, group or company, as it stands on the period's last day.
 *
 * @param name empty if the case gives none
 * @param units itself, its members or those that it owns
 */
public record Subject(String code, Kind kind, String name, List<Unit> units) implements Worded {
    public enum Kind implements Worded {
        UNIT("subject.unit"),
        PLANT("subject.plant"),
        GROUP("subject.group"),
        COMPANY("subject.company");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        @Override
        public Message message() {
            return Message.of(key);
        }
    }

    /** By code. A code that is several things, such as a plant that stands for its owner, is the first of them in {@link Kind}'s order. */
    public static List<Subject> allIn(Results results) {
        Fleet fleet = results.review().market().fleet();
        LocalDate day = results.review().span().last();
        List<Unit> units = fleet.on(day);
        Map<String, Subject> all = new TreeMap<>();
        units.forEach(unit -> all.put(unit.code().text(), listed(unit, fleet.membersOf(unit.code(), day))));
        units.forEach(unit -> all.computeIfAbsent(
                unit.plant().text(),
                code -> new Subject(code, Kind.PLANT, "", fleet.membersOf(new UnitCode(code), day))));
        units.forEach(unit -> all.computeIfAbsent(
                unit.group().text(),
                code -> new Subject(code, Kind.GROUP, "", fleet.membersOf(new UnitCode(code), day))));
        Map<ParticipantCode, List<Unit>> owned = units.stream().collect(Collectors.groupingBy(Unit::owner));
        Map<ParticipantCode, String> names = results.review().snapshot().rows(Participants.SHEET).stream()
                .collect(Collectors.toMap(
                        row -> row.get(Participants.CODE),
                        row -> row.find(Participants.NAME).orElse(""),
                        (first, second) -> first));
        Stream.of(owned.keySet(), names.keySet(), results.participants())
                .flatMap(codes -> codes.stream())
                .forEach(company -> all.computeIfAbsent(
                        company.text(),
                        code -> new Subject(
                                code,
                                Kind.COMPANY,
                                names.getOrDefault(company, ""),
                                owned.getOrDefault(company, List.of()))));
        return List.copyOf(all.values());
    }

    /** A programme lists a plant beside its units. */
    private static Subject listed(Unit unit, List<Unit> members) {
        return new Subject(
                unit.code().text(),
                members.isEmpty() ? Kind.UNIT : Kind.PLANT,
                unit.find(Units.NAME).orElse(""),
                Stream.concat(Stream.of(unit), members.stream()).toList());
    }

    /** The codes whose amounts are wholly its own. */
    Set<String> ownCodes() {
        return Stream.concat(
                        Stream.of(code),
                        units.stream()
                                .flatMap(unit -> kind == Kind.COMPANY ? wholesOf(unit) : Stream.of(unit.code()))
                                .map(UnitCode::text))
                .collect(Collectors.toSet());
    }

    /** With those of its plant and its group, under which a programme lists part of what concerns it. */
    Set<String> relatedCodes() {
        return Stream.concat(
                        Stream.of(code),
                        units.stream().flatMap(Subject::wholesOf).map(UnitCode::text))
                .collect(Collectors.toSet());
    }

    private static Stream<UnitCode> wholesOf(Unit unit) {
        return Stream.of(unit.code(), unit.plant(), unit.group());
    }

    @Override
    public Message message() {
        return Message.joining(name.isEmpty() || name.equals(code) ? List.of(code) : List.of(code, name));
    }
}
