package cotejo.workbooks.amm;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The date in the name of one of the operator's files. */
final class FileDate {
    private FileDate() {}

    /** Empty unless the digits are a real date, year first. */
    static Optional<LocalDate> of(@Nullable String digits) {
        try {
            return Optional.ofNullable(digits).map(text -> LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
