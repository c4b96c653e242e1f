package cotejo.workbooks.own;

import cotejo.rules.sheet.Column;
import cotejo.rules.text.Names;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellAddress;

/**
 * How to read a sheet that does not use Cotejo's names.
 *
 * @param headings each heading of the file, folded, and the column name that it stands for; empty to leave it out
 * @param constants values, by column name, that no column of the file holds; {@code @B2} takes one from that cell
 * @param aliases the file's codes and the case's codes that they stand for
 * @param unit the unit of the powers or energies, or empty
 * @param codes the codes that the case knows, so that a participant called "Total" is not taken for a total
 * @param negated the file gives its quantities and amounts with the opposite sign
 */
public record Mapping(
        Map<String, String> headings,
        Map<String, String> constants,
        Map<String, String> aliases,
        String unit,
        Set<String> codes,
        boolean negated) {
    public Mapping(
            Map<String, String> headings,
            Map<String, String> constants,
            Map<String, String> aliases,
            String unit,
            Set<String> codes) {
        this(headings, constants, aliases, unit, codes, false);
    }

    public static final Mapping NONE = new Mapping(Map.of(), Map.of(), Map.of(), "", Set.of());

    private static final Pattern CELL = Pattern.compile("@[A-Za-z]{1,3}[1-9]\\d{0,6}");

    public Mapping knowing(Set<String> known) {
        return new Mapping(headings, constants, aliases, unit, known, negated);
    }

    Mapping with(Column<?> column, String constant) {
        Map<String, String> more = new HashMap<>(constants);
        more.put(column.name(), constant);
        return new Mapping(headings, more, aliases, unit, codes, negated);
    }

    String rename(String heading) {
        return headings.getOrDefault(Names.fold(heading), heading);
    }

    boolean ignores(String heading) {
        return "".equals(headings.get(Names.fold(heading)));
    }

    Optional<String> constant(Column<?> column) {
        return Optional.ofNullable(constants.get(column.name()));
    }

    /** A typed constant has no cell of its own, so it is traced to the headings. */
    static Layout.Fixed resolve(String constant, Grid grid, int headingRow) {
        if (!CELL.matcher(constant).matches()) {
            return new Layout.Fixed(Cell.of(constant), grid.origin(headingRow, 0));
        }
        CellAddress address = new CellAddress(constant.substring(1).toUpperCase(Locale.ROOT));
        return new Layout.Fixed(
                grid.at(address.getRow(), address.getColumn()), grid.origin(address.getRow(), address.getColumn()));
    }

    /** Whether a constant is typed in, so that it may be wrong for the next file of the same layout. */
    public boolean hasTypedConstants() {
        return constants.values().stream()
                .anyMatch(constant -> !CELL.matcher(constant).matches());
    }

    Cell alias(Cell cell) {
        String code = aliases.isEmpty() ? null : aliases.get(cell.written());
        return code == null ? cell : Cell.of(code);
    }

    boolean isCode(String text) {
        return codes.contains(text) || aliases.containsKey(text);
    }
}
