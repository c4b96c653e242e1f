package cotejo.dispatch.source;

import static java.util.Objects.requireNonNull;

import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.StartCosts;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins one plant's days, with what ties them together: its dynamics, packets and stores. */
record PlantMaker(Declarations declared, Horizon horizon, List<DayPlan> days, UnitCode code) {
    Plant plant(List<Slot> slots) {
        Resource resource = days.stream()
                .flatMap(day -> Stream.ofNullable(day.plants().get(code)))
                .findFirst()
                .orElseThrow()
                .resource();
        return new Plant(
                code,
                resource,
                slots,
                dynamics(resource, slots),
                packets(),
                row(Reservoirs.SHEET)
                        .filter(row -> resource == Resource.HYDRO)
                        .map(row -> reservoir(row, slots))
                        .orElse(null),
                row(Storages.SHEET)
                        .filter(row -> resource == Resource.HYBRID)
                        .map(this::storage)
                        .orElse(null),
                row(OperatingLimits.SHEET)
                        .flatMap(row -> row.find(OperatingLimits.REGION))
                        .orElse(""));
    }

    private Dynamics dynamics(Resource resource, List<Slot> slots) {
        List<Row> starts = declared.rows(StartCosts.SHEET).allOf(horizon.first(), code).stream()
                .sorted(Comparator.comparing(row -> row.get(StartCosts.HOURS_OFF)))
                .toList();
        for (int index = 1; index < starts.size(); index++) {
            if (starts.get(index).get(StartCosts.COST) < starts.get(index - 1).get(StartCosts.COST)) {
                throw new Lacking(starts.get(index)
                        .problem(StartCosts.COST, Message.of("dispatch.colderIsCheaper"))
                        .message());
            }
        }
        if (resource == Resource.THERMAL && slots.stream().anyMatch(slot -> slot.ceiling() > 0 && slot.floor() == 0)) {
            Stream.of(
                            row(OperatingLimits.SHEET).isEmpty() ? Assumed.NO_DYNAMICS : null,
                            starts.isEmpty() ? Assumed.NO_START_COST : null)
                    .filter(Objects::nonNull)
                    .forEach(kind -> declared.assume(kind, code));
        }
        Function<Dynamics.@Nullable Initial, Dynamics> from = initial -> new Dynamics(
                limit(OperatingLimits.RAMP_UP, Dynamics.NO_LIMIT),
                limit(OperatingLimits.RAMP_DOWN, Dynamics.NO_LIMIT),
                Dynamics.NO_LIMIT,
                Dynamics.NO_LIMIT,
                Math.round(limit(OperatingLimits.HOURS_UP, 0)),
                Math.round(limit(OperatingLimits.HOURS_DOWN, 0)),
                starts.stream()
                        .map(row -> new Dynamics.StartCost(
                                Math.round(60 * row.get(StartCosts.HOURS_OFF)), row.get(StartCosts.COST)))
                        .toList(),
                initial);
        return from.apply(null).equals(Dynamics.FREE) ? Dynamics.FREE : from.apply(initial(slots.get(0)));
    }

    /** Ramps by the minute become ramps by the hour, and hours become minutes. */
    private double limit(Column<Double> column, double none) {
        return declared.limit(code, horizon.first(), column)
                .map(given -> 60 * given.value())
                .orElse(none);
    }

    private Dynamics.@Nullable Initial initial(Slot first) {
        Optional<Row> given = row(InitialStates.SHEET)
                .filter(row -> row.find(InitialStates.POWER).isPresent());
        if (given.isEmpty()) {
            declared.assume(Assumed.INITIAL_STATE, code);
            return days.get(0).isFiled() && days.get(0).plants().containsKey(code)
                    ? new Dynamics.Initial(
                            requireNonNull(days.get(0).plants().get(code))
                                    .filed()
                                    .get(0)
                                    .power(),
                            Dynamics.Initial.LONG)
                    : null;
        }
        // A unit that is out as the day begins has tripped, whatever its ramp or its minimum time.
        return first.ceiling() == 0 && given.get().get(InitialStates.POWER) > 0
                ? new Dynamics.Initial(0, 0)
                : new Dynamics.Initial(
                        given.get().get(InitialStates.POWER),
                        given.get()
                                .find(InitialStates.HOURS)
                                .map(hours -> Math.round(60 * hours))
                                .orElse(Dynamics.Initial.LONG));
    }

    private List<Plant.Packet> packets() {
        List<Plant.Packet> packets = new ArrayList<>();
        for (Row row : declared.packets(code, horizon.first(), horizon.last())) {
            LocalDate first = row.get(EnergyPackets.FIRST_DAY);
            LocalDate last = row.get(EnergyPackets.LAST_DAY);
            int from = (int) Math.max(0, ChronoUnit.DAYS.between(horizon.first(), first));
            int until = (int) Math.min(days.size(), ChronoUnit.DAYS.between(horizon.first(), last) + 1);
            double share = (until - from) / (ChronoUnit.DAYS.between(first, last) + 1.0);
            if (share < 1) {
                declared.assume(Assumed.PART_OF_PACKET, code, share * row.get(EnergyPackets.MOST));
            }
            packets.add(new Plant.Packet(
                    periodOf(from),
                    periodOf(until),
                    share * row.get(EnergyPackets.LEAST),
                    share * row.get(EnergyPackets.MOST)));
        }
        List<Plant.Packet> daily = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            PlantDay own = days.get(day).plants().get(code);
            if (own != null && !Double.isNaN(own.most())) {
                daily.add(new Plant.Packet(periodOf(day), periodOf(day + 1), own.least(), own.most()));
            }
        }
        boolean holdsAWeek = EnumSet.of(Regulation.ANNUAL, Regulation.MONTHLY, Regulation.WEEKLY)
                .contains(declared.market.fleet().on(code, horizon.first()).get(Units.REGULATION));
        packets.addAll(
                !holdsAWeek || daily.size() < days.size()
                        ? daily
                        : List.of(new Plant.Packet(
                                0,
                                periodOf(days.size()),
                                daily.stream().mapToDouble(Plant.Packet::least).sum(),
                                daily.stream().mapToDouble(Plant.Packet::most).sum())));
        return packets;
    }

    /** Its CVG is the value of its water. */
    private Plant.Reservoir reservoir(Row row, List<Slot> slots) {
        horizon.days().stream()
                .filter(day -> declared.of(Inflows.SHEET, code, day).isEmpty())
                .findFirst()
                .ifPresent(day -> {
                    throw lacks(Inflows.SHEET, day);
                });
        double initial = row(InitialStates.SHEET)
                .map(state -> Lacking.known(state.figure(InitialStates.LEVEL)))
                .orElseThrow(() -> lacks(InitialStates.SHEET, horizon.first()));
        double most = row.get(EnergyPackets.MOST);
        return new Plant.Reservoir(
                row.get(EnergyPackets.LEAST),
                most,
                fitting(initial, most),
                fitting(row.find(Reservoirs.CLOSING).orElse(0.0), most),
                row.get(Reservoirs.RELEASE),
                slots.get(0).cost().at(0).slope());
    }

    private Plant.Storage storage(Row row) {
        double energy = row.get(Storages.ENERGY);
        return new Plant.Storage(
                energy,
                row.get(Storages.POWER),
                row.get(Storages.EFFICIENCY) / 100,
                fitting(
                        row(InitialStates.SHEET)
                                .flatMap(state -> state.find(InitialStates.LEVEL))
                                .orElseGet(() -> {
                                    declared.assume(Assumed.INITIAL_STATE, code);
                                    return 0.0;
                                }),
                        energy));
    }

    private double fitting(double level, double most) {
        if (level > most) {
            throw new Lacking(Message.of("dispatch.overfull")
                    .with("unit", code)
                    .with("level", level)
                    .with("most", most));
        }
        return level;
    }

    private Lacking lacks(Sheet sheet, LocalDate day) {
        return new Lacking(Message.of("text.located")
                .with("place", code)
                .with(
                        "cause",
                        Message.of("gap.noRow").with("sheet", sheet.name()).with("day", day)));
    }

    private int periodOf(int day) {
        return days.subList(0, day).stream()
                .mapToInt(each -> each.periods().size())
                .sum();
    }

    private Optional<Row> row(Sheet sheet) {
        return declared.of(sheet, code, horizon.first());
    }
}
