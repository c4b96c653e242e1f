package cotejo.workbooks.own;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells which declared sheet a sheet's or a file's name stands for. */
public final class SheetNames {
    private static final Pattern DATING = Pattern.compile(
            "(?iu)(?<!\\p{L})(\\d+|del?|enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre|ene|feb|mar|abr|may|jun|jul|ago|sep|oct|nov|dic|january|february|march|april|june|july|august|september|october|november|december)(?!\\p{L})");

    private static final String FILED = Names.fold(Sheet.FILED_PREFIX);
    private static final Map<String, Sheet> BY_NAME = byName();
    private static final Vocabulary<FiledTable<?>> BY_TITLE =
            new Vocabulary<>(FiledTable.ALL, filed -> List.of(filed.table()), title -> Names.fold(undated(title)));

    private SheetNames() {}

    /**
     * A date in the name does not matter, nor the workbook's name before " - ", as spreadsheets put it in a CSV file's.
     * Any other word does: "Demanda proyectada" is not Demanda.
     */
    public static Optional<Sheet> declared(String name) {
        String own = name.contains(" - ") ? StringUtils.substringAfterLast(name, " - ") : name;
        return Stream.of(name, own)
                .map(SheetNames::undated)
                .flatMap(each ->
                        Optional.ofNullable(BY_NAME.get(Names.fold(each))).or(() -> filedByTitle(each)).stream())
                .findFirst();
    }

    /** The prefix is still needed: a table's title alone may be a copy of Cotejo's own results. */
    private static Optional<Sheet> filedByTitle(String name) {
        String folded = Names.fold(name);
        return folded.startsWith(FILED)
                ? BY_TITLE.find(folded.substring(FILED.length())).map(FiledTable::sheet)
                : Optional.empty();
    }

    /** A name with a "de" in it loses that with its date. */
    private static Map<String, Sheet> byName() {
        Map<String, Sheet> sheets = new HashMap<>();
        Catalogue.IMPORTABLE.forEach(sheet -> sheets.put(Names.fold(undated(sheet.name())), sheet));
        Catalogue.IMPORTABLE.forEach(sheet -> sheets.put(Names.fold(sheet.name()), sheet));
        return sheets;
    }

    private static String undated(String name) {
        return DATING.matcher(name).replaceAll("");
    }

    /** The order in which to read: units and participants before the sheets that use their codes. */
    public static int order(String name) {
        return declared(name).map(Catalogue.IMPORTABLE::indexOf).orElse(Integer.MAX_VALUE);
    }
}
