package cotejo.rules.text;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The market's terms, from {@code resources/texts/glossary_*}. Each line is "term; other spellings: definition". */
public final class Glossary {
    private static final Map<Language, Glossary> LOADED = new ConcurrentHashMap<>();

    private final Map<Entry, Pattern> entries = new LinkedHashMap<>();

    public record Entry(String term, String definition) {
        @Override
        public String toString() {
            return term + ": " + definition;
        }
    }

    private Glossary(Language language) {
        Bundled.properties("texts/glossary_" + language.tag()).values().stream()
                .sorted(Comparator.comparing(Names::fold))
                .forEach(line -> {
                    String[] parts = line.split(": ", 2);
                    List<String> spellings = List.of(parts[0].split("; ", -1));
                    entries.put(
                            new Entry(spellings.get(0), parts[1]),
                            Pattern.compile(spellings.stream()
                                    .map(Pattern::quote)
                                    .collect(joining("|", "(?iuU)\\b(", ")\\b"))));
                });
    }

    public static Glossary in(Language language) {
        return LOADED.computeIfAbsent(language, Glossary::new);
    }

    /** In alphabetical order. */
    public List<Entry> entries() {
        return List.copyOf(entries.keySet());
    }

    public List<Entry> mentionedIn(String text) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .toList();
    }
}
