package cotejo.workbooks.own;

import cotejo.rules.sheet.Column;
import cotejo.rules.text.Names;
import cotejo.workbooks.grid.Cell;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How to read a sheet that does not use Cotejo's names.
 *
 * @param headings each heading of the file, folded, and the column name that it stands for; empty to leave it out
 * @param constants values, by column name, that the file does not state
 * @param aliases the file's codes and the case's codes that they stand for
 * @param unit the unit of values whose headings are hours, days or codes
 * @param codes the codes that the case knows, so that a participant called "Total" is not taken for a total
 */
public record Mapping(
        Map<String, String> headings,
        Map<String, String> constants,
        Map<String, String> aliases,
        String unit,
        Set<String> codes) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of(), Map.of(), "", Set.of());

    public Mapping knowing(Set<String> known) {
        return new Mapping(headings, constants, aliases, unit, known);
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

    Cell alias(Cell cell) {
        String code = aliases.isEmpty() ? null : aliases.get(cell.written());
        return code == null ? cell : Cell.of(code);
    }

    boolean isCode(String text) {
        return codes.contains(text);
    }
}
