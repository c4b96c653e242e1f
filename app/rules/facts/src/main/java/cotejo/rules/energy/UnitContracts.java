package cotejo.rules.energy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The contracts of each unit, and how they divide an amount between their buyers and its owner. */
public final class UnitContracts {
    private static final Term PART = new Term("term.contractPart", Measure.USD);
    private static final Term CONTRACTED = new Term("term.contracted", Measure.PERCENT);

    private final Market market;
    private final DatedRows rows;

    /** What falls to one participant. */
    public record Part(ParticipantCode participant, Quantity amount) {}

    public UnitContracts(Market market) {
        this.market = market;
        this.rows = market.dated(Contracts.SHEET);
    }

    /** The unit's contracts on a day or, with none, its plant's. */
    public List<Row> of(Unit unit, LocalDate day) {
        List<Row> own = rows.allOf(day, unit.code());
        return own.isEmpty() ? rows.allOf(day, unit.plant()) : own;
    }

    /** The energy prices of its existing contracts, which stand for its cost (NCC-1 1.3.2.1, NCC-5 5.1). */
    public List<Quantity> existingPrices(Unit unit, LocalDate day) {
        return !unit.get(Units.EXISTING_CONTRACT)
                ? List.of()
                : of(unit, day).stream()
                        .map(row -> row.figure(Contracts.ENERGY_PRICE))
                        .filter(Quantity::isKnown)
                        .toList();
    }

    /** Each contract for which {@code ground} gives a rule takes its share, and the owner keeps the rest. */
    public List<Part> divide(Unit unit, LocalDate day, Quantity amount, Function<Row, Optional<Rule>> ground) {
        List<Row> taking = of(unit, day).stream()
                .filter(row -> ground.apply(row).isPresent())
                .toList();
        ParticipantCode owner = market.fleet().ownerOf(unit.code(), day);
        if (taking.isEmpty()) {
            return List.of(new Part(owner, amount));
        }
        Quantity contracted =
                Figure.sum(taking, row -> row.figure(Contracts.SHARE)).named(CONTRACTED, unit.code(), day);
        if (contracted.exceeds(100)) {
            Message reason =
                    Message.of("gap.overContracted").with("unit", unit.code()).with("share", contracted.value());
            return List.of(new Part(
                    owner,
                    Quantity.missing(
                            PART,
                            amount.about(),
                            reason,
                            taking.get(0).origin(Contracts.SHARE).orElse(null))));
        }
        List<Part> parts = new ArrayList<>();
        for (Row contract : taking) {
            ParticipantCode buyer = contract.get(Contracts.BUYER);
            parts.add(new Part(
                    buyer,
                    amount.times(contract.figure(Contracts.SHARE))
                            .over(100)
                            .as(PART, ground.apply(contract).orElseThrow().clause(), buyer, unit.code(), day)
                            .because(Message.of("why.passesToBuyer"), contract.fact(Contracts.BUYER))));
        }
        if (contracted.isBelow(100)) {
            parts.add(new Part(
                    owner,
                    amount.times(Figure.of(100).minus(contracted)).over(100).named(PART, owner, unit.code(), day)));
        }
        return parts;
    }
}
