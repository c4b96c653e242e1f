package cotejo.workbooks.amm;

import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The steps of part-load cost: under the units' codes, a range such as "(0 , 70 ]" or "[20 - Pmax]" and its cost. */
final class PartLoadBlocks {
    private static final Pattern RANGE = Pattern.compile(
            "(?i)[(\\[]?\\s*[\\d.]+\\s*(?:[,;-]|a)\\s*(\\d+(?:\\.\\d+)?|P\\.?\\s*m[aá]x\\.?|PPi?)\\s*[)\\]]?");

    private PartLoadBlocks() {}

    static void read(Grid grid, Published published) {
        for (GridPlace heading : GridPlace.where(grid, label -> label.startsWith("rangodecargaparcial"))) {
            GridPlace units = heading.down(-1);
            heading.listBelow()
                    .forEach(step -> add(() -> published.row(PartLoads.SHEET), units, step, step.right(1), published));
        }
    }

    /** {@code dated} starts a row with the days for which the step holds. */
    static void add(Supplier<Row.Builder> dated, GridPlace units, GridPlace step, GridPlace cost, Published published) {
        Matcher range = RANGE.matcher(step.text());
        if (!range.matches() || !units.cell().isText()) {
            published.report().notice(step.problem(Message.of("amm.badRange").with("value", step.text())));
            return;
        }
        Double upTo = Character.isDigit(range.group(1).charAt(0)) ? Double.valueOf(range.group(1)) : null;
        for (String code : StringUtils.split(units.text(), ";, ")) {
            Row.Builder row = dated.get()
                    .set(Units.UNIT, new UnitCode(code), units.origin())
                    .set(PartLoads.UP_TO, upTo, step.origin());
            published.addDescriptive(published.set(row, VariableCosts.COST, cost), step);
        }
    }
}
