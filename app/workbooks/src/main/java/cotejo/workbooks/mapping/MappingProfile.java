package cotejo.workbooks.mapping;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.SheetReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A named mapping to one sheet, with the answers that its files need. */
public record MappingProfile(String name, Sheet sheet, Mapping mapping, Answers answers) implements Worded {
    /** Whether a grid has all the headings that the profile names, and with them all that its sheet requires. */
    public boolean fits(Grid grid) {
        return SheetReader.fits(grid, sheet, mapping);
    }

    /** Only a profile that names headings, and takes all its values from the file, can safely apply by itself. */
    public boolean recognises(Grid grid) {
        return !mapping.headings().isEmpty() && !mapping.hasTypedConstants() && fits(grid);
    }

    public MappingProfile setting(Map<String, String> constants) {
        Map<String, String> all = new LinkedHashMap<>(mapping.constants());
        all.putAll(constants);
        return new MappingProfile(
                name,
                sheet,
                new Mapping(mapping.headings(), all, mapping.aliases(), mapping.unit(), Set.of(), mapping.negated()),
                answers);
    }

    @Override
    public Message message() {
        return Message.of("mapping.applied").with("name", name).with("sheet", sheet.name());
    }
}
