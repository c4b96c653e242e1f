package cotejo.workbooks.own;

import cotejo.rules.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the known name that an unknown one was most likely meant to be. */
public final class Nearest {
    private Nearest() {}

    public static Optional<String> to(String name, Collection<String> known) {
        String folded = StringUtils.left(Names.fold(name), 100);
        return known.stream().min(Comparator.comparingInt(candidate -> distance(folded, Names.fold(candidate))));
    }

    /** Only one that is near enough to be a slip of the hand. */
    public static Optional<String> close(String name, Collection<String> known) {
        String folded = StringUtils.left(Names.fold(name), 100);
        return to(name, known)
                .filter(nearest -> distance(folded, Names.fold(nearest))
                        <= Math.min(Math.max(2, folded.length() / 3), folded.length() / 2));
    }

    /** A name that begins another, as "potencia máxima" does "potencia_maxima_mw", is nearer than its length suggests. */
    private static int distance(String one, String other) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(one, other);
        return one.length() > 3 && (one.startsWith(other) || other.startsWith(one)) ? Math.min(edits, 2) : edits;
    }
}
