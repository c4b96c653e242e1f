package cotejo.rules.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Finds a thing by the words in which it is shown, in either language. Ask it only once the codes have failed: a language's texts
 * are loaded when it is first searched.
 */
public final class Vocabulary<T> {
    private final Collection<? extends T> items;
    private final Function<T, List<? extends Worded>> wordings;
    private final UnaryOperator<String> folding;
    private final Map<Language, Map<String, Set<T>>> indexes = new ConcurrentHashMap<>();

    public Vocabulary(Collection<? extends T> items, Function<T, List<? extends Worded>> wordings) {
        this(items, wordings, Vocabulary::fold);
    }

    public Vocabulary(
            Collection<? extends T> items,
            Function<T, List<? extends Worded>> wordings,
            UnaryOperator<String> folding) {
        this.items = items;
        this.wordings = wordings;
        this.folding = folding;
    }

    /** As names are folded, but a percent sign counts: it is all that tells a share from the quantity beside it. */
    public static String fold(String words) {
        return Names.fold(words.replace("%", "pct"));
    }

    /** Nothing for words that two things share. */
    public Optional<T> find(String words) {
        String folded = folding.apply(words);
        for (Language language : folded.isEmpty() || items.isEmpty() ? new Language[0] : Language.values()) {
            Set<T> found = indexes.computeIfAbsent(language, this::index).get(folded);
            if (found != null) {
                return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Map<String, Set<T>> index(Language language) {
        Texts texts = Texts.in(language);
        Map<String, Set<T>> index = new HashMap<>();
        for (T item : items) {
            for (Worded wording : wordings.apply(item)) {
                index.computeIfAbsent(folding.apply(texts.word(wording)), absent -> new HashSet<>())
                        .add(item);
            }
        }
        return index;
    }
}
