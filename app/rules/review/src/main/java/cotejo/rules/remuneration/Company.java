package cotejo.rules.remuneration;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Owners;
import cotejo.rules.inputs.ParticipantType;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generator and the plants that it says are its own. */
public record Company(ParticipantCode code, SortedSet<UnitCode> plants) implements Worded {

    /** As the case has it on the period's last day. */
    public static Company in(Review review, ParticipantCode code) {
        return new Company(
                code,
                OwnedPlant.all(review).stream()
                        .filter(each -> code.equals(each.owner()))
                        .map(OwnedPlant::code)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** The change after which it owns these plants and no other. */
    public Change recordIn(Review review, LocalDateTime now) throws Refusal {
        List<OwnedPlant> all = OwnedPlant.all(review);
        List<UnitCode> unknown = plants.stream()
                .filter(plant -> all.stream().noneMatch(each -> each.code().equals(plant)))
                .toList();
        if (Names.trim(code.text()).isEmpty()) {
            throw new Refusal(Message.of("bad.noCompany"));
        }
        if (plants.isEmpty() && all.stream().noneMatch(each -> code.equals(each.owner()))) {
            throw new Refusal(Message.of("bad.noPlants"));
        }
        if (!unknown.isEmpty()) {
            throw new Refusal(Message.of("bad.unknownPlants").with("plants", unknown));
        }
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        Snapshot snapshot = review.snapshot();
        List<Row> removed = new ArrayList<>();
        List<Row> put = new ArrayList<>();
        for (OwnedPlant plant : all) {
            boolean own = plants.contains(plant.code());
            if (own == code.equals(plant.owner())) {
                continue;
            }
            Set<UnitCode> codes = Stream.concat(
                            Stream.of(plant.code()),
                            review
                                    .market()
                                    .fleet()
                                    .membersOf(plant.code(), review.span().last())
                                    .stream()
                                    .map(Unit::code))
                    .collect(Collectors.toSet());
            List<Row> earlier = snapshot.rows(Owners.SHEET).stream()
                    .filter(row -> codes.contains(row.get(Owners.CODE)))
                    .toList();
            // Where the case tells who owned it when, earlier months keep their owner.
            boolean dated =
                    earlier.stream().anyMatch(row -> row.find(Common.FROM).isPresent());
            LocalDate from = review.span().first().withDayOfMonth(1);
            earlier.stream()
                    .filter(row -> !dated
                            || !row.find(Common.FROM).orElse(LocalDate.MIN).isBefore(from))
                    .forEach(removed::add);
            if (own || dated || earlier.isEmpty()) {
                put.add(Row.of(Owners.SHEET)
                        .set(Owners.CODE, plant.code(), origin)
                        .set(Common.FROM, dated ? from : null, origin)
                        .set(
                                Owners.OWNER,
                                own ? code : new ParticipantCode(plant.code().text()),
                                origin)
                        .build());
            }
        }
        if (snapshot.has(Participants.SHEET)
                && Participants.listed(snapshot, code).isEmpty()) {
            put.add(Row.of(Participants.SHEET)
                    .set(Participants.CODE, code, origin)
                    .set(Participants.NAME, code.text(), origin)
                    .set(Participants.TYPE, ParticipantType.GENERATOR, origin)
                    .build());
        }
        return new Change(Set.of(), removed, put);
    }

    @Override
    public Message message() {
        return Message.of(plants.isEmpty() ? "text.companyWithNone" : "text.company")
                .with("company", code)
                .with("plants", plants.stream().map(UnitCode::text).collect(Collectors.joining(", ")));
    }
}
