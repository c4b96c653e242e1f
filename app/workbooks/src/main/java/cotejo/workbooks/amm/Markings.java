package cotejo.workbooks.amm;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.ProgrammeNotes;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Fill;
import cotejo.workbooks.grid.Grid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What the sheet PROGRAMA says beside its numbers: the colours of its cells, by the printed key, and its notes. */
final class Markings {
    private static final String KEY_HEADING = "CÓDIGO DE COLORES";

    private final Grid grid;
    private final Published published;
    private final Map<Fill, String> legends = new HashMap<>();

    Markings(Grid grid, Published published) {
        this.grid = grid;
        this.published = published;
    }

    void read(List<GridPlace> plants, Periods periods) {
        GridPlace.labelled(grid, KEY_HEADING).stream().findFirst().ifPresent(this::readKey);
        if (!legends.isEmpty()) {
            plants.forEach(plant -> readStretches(plant, periods));
            noticeStrays(plants, periods);
        }
        Set<String> seen = new HashSet<>();
        GridPlace.where(grid, text -> text.startsWith("nota")).stream()
                .filter(note -> note.text().matches("(?i)nota\\b.+") && seen.add(note.text()))
                .forEach(note -> published.add(
                        published.row(ProgrammeNotes.SHEET).set(ProgrammeNotes.NOTE, note.text(), note.origin())));
    }

    /** Each swatch has its words one column to the right. */
    private void readKey(GridPlace heading) {
        for (GridPlace words : heading.right(1).listBelow()) {
            GridPlace swatch = words.right(-1);
            fillOf(swatch).ifPresent(fill -> {
                String other = legends.putIfAbsent(fill, words.text());
                if (other == null) {
                    published.addDescriptive(
                            published
                                    .row(ProgrammeColours.KEY)
                                    .set(ProgrammeColours.LEGEND, words.text(), words.origin())
                                    .set(ProgrammeColours.COLOUR, fill.colour(), swatch.origin()),
                            words);
                } else {
                    // Neither meaning may be chosen for the other, so a cell of that colour has both.
                    legends.put(fill, other + " / " + words.text());
                    published
                            .report()
                            .notice(swatch.problem(Message.of("amm.sameColour")
                                    .with("one", other)
                                    .with("other", words.text())));
                }
            });
        }
        if (legends.isEmpty()) {
            published.report().notice(heading.problem(Message.of("amm.noSwatches")));
        }
    }

    private void readStretches(GridPlace plant, Periods periods) {
        periods.runs(plant, spot -> fillOf(spot).map(legends::get))
                .forEach(run -> published.add(published
                        .row(ProgrammeColours.SHEET, plant)
                        .set(
                                Common.START,
                                published.at(run.interval().start()),
                                run.first().origin())
                        .set(
                                Common.FIRM_END,
                                published.at(run.interval().end()),
                                run.last().origin())
                        .set(ProgrammeColours.LEGEND, run.value(), run.first().origin())));
    }

    private void noticeStrays(List<GridPlace> plants, Periods periods) {
        List<String> strays = plants.stream()
                .flatMap(plant ->
                        IntStream.range(0, periods.intervals().size()).mapToObj(period -> periods.at(plant, period)))
                .filter(spot -> spot.cell().isNumeric()
                        && fillOf(spot)
                                .filter(fill -> !legends.containsKey(fill))
                                .isPresent())
                .map(spot -> spot.origin().address())
                .toList();
        if (!strays.isEmpty()) {
            published
                    .report()
                    .notice(grid.problem(Message.of("amm.strayColours").with("cells", strays)));
        }
    }

    private Optional<Fill> fillOf(GridPlace spot) {
        return grid.fillAt(spot.row(), spot.column());
    }
}
