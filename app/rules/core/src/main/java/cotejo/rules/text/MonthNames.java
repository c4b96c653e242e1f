package cotejo.rules.text;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The months' names in Spanish and English, whole or cut short. */
public final class MonthNames {
    private static final int SHORTEST = 3;
    private static final List<List<String>> NAMES = Stream.of(
                    "enero january",
                    "febrero february",
                    "marzo march",
                    "abril april",
                    "mayo may",
                    "junio june",
                    "julio july",
                    "agosto august",
                    "septiembre setiembre september",
                    "octubre october",
                    "noviembre november",
                    "diciembre december")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private MonthNames() {}

    public static Optional<Month> find(String name) {
        String folded = Names.fold(name);
        return Stream.of(Month.values())
                .filter(month -> folded.length() >= SHORTEST
                        && NAMES.get(month.getValue() - 1).stream().anyMatch(whole -> whole.startsWith(folded)))
                .findFirst();
    }
}
