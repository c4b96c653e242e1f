package cotejo.workbooks.amm;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Decimals;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Bands;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sheet LDM: variable costs by band, then a published merit list for each band with its loss factors. */
final class MeritSheet {
    private static final Map<Band, String> BANDS =
            Map.of(Band.VALLEY, "minima", Band.MIDDLE, "media", Band.PEAK, "maxima");

    private final Grid grid;
    private final Published published;
    private final Map<Band, Map<String, GridPlace>> lossFactors = new EnumMap<>(Band.class);
    private final Map<String, Double> listedPower = new HashMap<>();

    MeritSheet(Grid grid, Published published) {
        this.grid = grid;
        this.published = published;
    }

    void read(Roster roster) throws Refusal {
        List<GridPlace> blocks = GridPlace.labelled(grid, "Nemo").stream()
                .filter(spot ->
                        spot.rightwards(label -> label.startsWith("costo")).isPresent())
                .toList();
        for (GridPlace block : blocks) {
            Optional<GridPlace> factor = block.rightwards("fpne"::equals);
            if (factor.isPresent()) {
                readList(block, factor.get());
            }
        }
        GridPlace costs = blocks.stream()
                .filter(spot -> spot.rightwards("fpne"::equals).isEmpty())
                .findFirst()
                .orElseThrow(() -> GridPlace.lacks(grid, "Nemo"));
        readCosts(costs, roster);
        PartLoadBlocks.read(grid, published);
    }

    private void readList(GridPlace block, GridPlace factor) throws Refusal {
        Band band = bandOver(block);
        GridPlace cost = block.requireRightwards("costo");
        GridPlace power = block.requireRightwards("potenciadisponible");
        int position = 1;
        for (GridPlace unit : block.listBelow()) {
            lossFactors.computeIfAbsent(band, absent -> new HashMap<>()).put(unit.text(), factor.inRow(unit.row()));
            listedPower.put(unit.text(), power.inRow(unit.row()).cell().number());
            Row.Builder filed = published
                    .row(FiledMerit.SHEET, unit)
                    .set(Bands.BAND, band, block.origin())
                    .set(FiledMerit.POSITION, position++, unit.origin());
            published.add(published.set(filed, FiledMerit.COST, cost.inRow(unit.row())));
        }
    }

    private void readCosts(GridPlace block, Roster roster) throws Refusal {
        GridPlace name = block.requireRightwards("planta");
        GridPlace power = block.requireRightwards("potenciadisponible");
        List<GridPlace> units = block.listBelow();
        for (GridPlace unit : units) {
            GridPlace available = power.inRow(unit.row());
            roster.addCosted(
                    unit,
                    name.inRow(unit.row()),
                    Decimals.exceeds(available.cell().number(), listedPower.getOrDefault(unit.text(), Double.NaN)));
            published.add(published.set(published.row(AvailablePower.SHEET, unit), AvailablePower.POWER, available));
        }
        for (Band band : Band.values()) {
            GridPlace cost = block.rightwards(
                            label -> label.startsWith("costo") && label.endsWith(requireNonNull(BANDS.get(band))))
                    .orElseThrow(() -> GridPlace.lacks(grid, "Costo en US$/MWH " + band.code()));
            for (GridPlace unit : units) {
                published.add(published.set(
                        published.row(VariableCosts.SHEET, unit).set(Common.BAND, band, cost.origin()),
                        VariableCosts.COST,
                        cost.inRow(unit.row())));
                // A unit that a list leaves out still gets a row, so that its factor is missing rather than 1.
                Row.Builder factor = published.row(LossFactors.SHEET, unit).set(Common.BAND, band, cost.origin());
                GridPlace listed = lossFactors.getOrDefault(band, Map.of()).get(unit.text());
                published.add(listed == null ? factor : published.set(factor, LossFactors.FACTOR, listed));
            }
        }
    }

    private Band bandOver(GridPlace block) throws Refusal {
        for (int rows = 1; rows <= 3; rows++) {
            for (Band band : Band.values()) {
                if (block.down(-rows)
                        .rightwards(("demanda" + BANDS.get(band))::equals)
                        .isPresent()) {
                    return band;
                }
            }
        }
        throw new Refusal(List.of(block.problem(Message.of("amm.noBand"))));
    }
}
