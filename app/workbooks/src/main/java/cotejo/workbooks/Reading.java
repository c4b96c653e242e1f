package cotejo.workbooks;

import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.mapping.MappingProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to read files.
 *
 * @param saved profiles that apply to the sheets that they recognise
 * @param chosen a profile that applies to every sheet that it fits
 * @param onlySheet the one sheet to read with {@code chosen}, or nothing for all
 */
public record Reading(
        Answers answers,
        List<MappingProfile> saved,
        @Nullable MappingProfile chosen,
        @Nullable String onlySheet) {
    public static final Reading PLAIN = new Reading(Answers.NONE, List.of(), null, null);

    public Reading answering(Answers given) {
        return new Reading(given, saved, chosen, onlySheet);
    }
}
