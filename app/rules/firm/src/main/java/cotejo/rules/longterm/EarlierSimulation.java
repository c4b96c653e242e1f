package cotejo.rules.longterm;

import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.Simulations;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.TestedPowers;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads a simulation that release 0.1.0 stored. Its hash takes in each unit's coefficient and tested power, which today's rules may
 * correct, so a hash that differs does not show that the inputs do. The case's history is asked instead.
 */
record EarlierSimulation(Market market, Span.SeasonalYear year, Row record) {
    Optional<Simulation> read(
            Function<UnitCode, Quantity> coefficient, Function<Market, Function<UnitCode, Quantity>> coefficientsIn) {
        return study(market, coefficient).flatMap(study -> {
            String hash = study.hash();
            if (hash.equals(record.get(SignOffs.HASH))) {
                return Optional.of(new Simulation(market.snapshot(), study, record, true));
            } else if (record.find(Simulations.METHOD).isPresent()) {
                return Optional.empty();
            }
            // The history does not say when a revision was undone, so inputs that look unchanged are never confirmed.
            Market past = Market.of(market.snapshot().whenPut(record));
            return study(past, coefficientsIn.apply(past))
                    .filter(then -> then.hash().equals(hash))
                    .flatMap(then -> unconfirmed(study));
        });
    }

    /** What is stored must fit the study, or a series would be misnamed, and the units of a run never made would pass for unused. */
    private Optional<Simulation> unconfirmed(Study study) {
        Simulation whole = new Simulation(market.snapshot(), study, record, false);
        if (whole.values(Simulated.HYDRO, Simulation.SYSTEM, 1).length
                != whole.series().size()) {
            return Optional.empty();
        } else if (study.runs().keySet().stream()
                .allMatch(run -> whole.values(Simulated.LOWER_BOUND, run.code(), 0).length > 0)) {
            return Optional.of(whole);
        }
        Study programme = new Study(
                year,
                study.hydrologies(),
                Map.of(RunKind.PROGRAMME, whole.programme()),
                List.of(new Problem(null, Message.of("gap.runNotStored"))),
                Map.of(),
                true);
        return Optional.of(new Simulation(market.snapshot(), programme, record, false));
    }

    /** It only lays out stored results, so a coefficient that today's rules cannot compute need not stop it. */
    private Optional<Study> study(Market state, Function<UnitCode, Quantity> coefficient) {
        LoadCurves loads = new LoadCurves(state, year);
        if (!loads.isGiven()) {
            return Optional.empty();
        }
        RunMaker maker = new RunMaker(
                state, year, loads, CostProjection.ofEarlierMethod(state, year), new TestedPowers(state), true);
        try {
            return Optional.of(
                    new StudyMaker(new Roster(state, year), maker, coefficient.andThen(EarlierSimulation::orOne), true)
                            .make(loads));
        } catch (Refusal lacking) {
            return Optional.empty();
        }
    }

    private static Quantity orOne(Quantity coefficient) {
        return coefficient.isKnown() ? coefficient : Figure.of(1).named(coefficient.term());
    }
}
