package cotejo.workbooks.own;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.sheet.Sheet;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells which declared sheet a sheet's or a file's name stands for. */
public final class SheetNames {
    private static final Pattern DATING = Pattern.compile(
            "(?iu)(?<!\\p{L})(\\d+|del?|enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre|ene|feb|mar|abr|may|jun|jul|ago|sep|oct|nov|dic)(?!\\p{L})");

    private SheetNames() {}

    /**
     * A date in the name does not matter, nor the workbook's name before " - ", as spreadsheets put it in a CSV file's.
     * Any other word does: "Demanda proyectada" is not Demanda.
     */
    public static Optional<Sheet> declared(String name) {
        String own = name.contains(" - ") ? StringUtils.substringAfterLast(name, " - ") : name;
        return Stream.of(name, own)
                .map(each -> DATING.matcher(each).replaceAll(""))
                .flatMap(each -> Catalogue.sheet(each).stream())
                .filter(Catalogue.IMPORTABLE::contains)
                .findFirst();
    }

    /** The order in which to read: units and participants before the sheets that use their codes. */
    public static int order(String name) {
        return declared(name).map(Catalogue.IMPORTABLE::indexOf).orElse(Integer.MAX_VALUE);
    }
}
