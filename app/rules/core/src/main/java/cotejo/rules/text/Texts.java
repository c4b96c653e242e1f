package cotejo.rules.text;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words messages and values in one language. Numbers and dates follow Guatemalan usage in both. */
public final class Texts {
    private static final List<String> BUNDLES =
            List.of("inputs", "rules", "firm", "dispatch", "files", "window", "shell", "editing", "lessons");
    private static final Map<Language, Texts> LOADED = new ConcurrentHashMap<>();
    /** A name in braces and, after a colon, the decimals of a number. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(?::(\\d))?}");

    /** {@code [[for the command line|for everywhere else]]}; the second part may be left out. */
    private static final Pattern BY_MEDIUM = Pattern.compile("\\[\\[([^|\\]]*)\\|?([^\\]]*)]]");

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT);
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("dd/MM/uuuu HH:mm", Locale.ROOT);
    private static final DateTimeFormatter WITH_SECONDS =
            DateTimeFormatter.ofPattern("dd/MM/uuuu HH:mm:ss", Locale.ROOT);
    private static final int LONGEST_LIST = 8;

    private final Language language;
    private final Map<String, String> patterns = new HashMap<>();
    private final Texts forTerminal;

    private Texts(Language language) {
        this.language = language;
        BUNDLES.forEach(bundle -> patterns.putAll(Bundled.properties("texts/" + bundle + "_" + language.tag())));
        forTerminal = new Texts(language, patterns);
        patterns.replaceAll((key, text) -> choose(text, "$2"));
    }

    private Texts(Language language, Map<String, String> written) {
        this.language = language;
        written.forEach((key, text) -> patterns.put(key, choose(text, "$1")));
        forTerminal = this;
    }

    private static String choose(String text, String side) {
        return text.contains("[[") ? BY_MEDIUM.matcher(text).replaceAll(side) : text;
    }

    /** The same texts for someone at the command line, who needs the flags and codes that nobody else should see. */
    public Texts forTerminal() {
        return forTerminal;
    }

    public static Texts in(Language language) {
        return LOADED.computeIfAbsent(language, Texts::new);
    }

    public Language language() {
        return language;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(patterns.keySet());
    }

    /** The text of a key that names no values. */
    public String get(String key) {
        return requireNonNull(patterns.get(key), key);
    }

    /** A message or any other value, as a reader should see it. */
    public String word(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Worded worded) {
            return fill(worded.message());
        } else if (value instanceof Double number) {
            return number.isNaN() ? get("text.notComputable") : Numerals.brief(number);
        } else if (value instanceof Long count) {
            return Numerals.fixed(count.doubleValue(), 0);
        } else if (value instanceof BigDecimal money) {
            return Numerals.fixed(money.doubleValue(), 2);
        } else if (value instanceof LocalDate date) {
            return DATE.format(date);
        } else if (value instanceof LocalDateTime time) {
            return (time.getSecond() == 0 ? DATE_TIME : WITH_SECONDS).format(time);
        } else if (value instanceof YearMonth month) {
            String name = month.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, language.locale());
            return fill(Message.of("text.month").with("month", name).with("year", month.getYear()));
        } else if (value instanceof Boolean yes) {
            return get(yes ? "text.yes" : "text.no");
        } else if (value instanceof Message.Parts parts) {
            return parts.items().stream().map(this::word).collect(joining(" · "));
        } else if (value instanceof Collection<?> items) {
            return list(items);
        }
        return value.toString();
    }

    private String list(Collection<?> items) {
        String first = items.stream().limit(LONGEST_LIST).map(this::word).collect(joining(", "));
        return items.size() <= LONGEST_LIST
                ? first
                : fill(Message.of("text.andMore").with("first", first).with("count", items.size() - LONGEST_LIST));
    }

    private String fill(Message message) {
        String pattern = get(message.key());
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            Object value = requireNonNull(message.values().get(match.group(1)), () -> message.key() + match.group());
            return Matcher.quoteReplacement(
                    value instanceof Double number && !number.isNaN()
                            ? Numerals.apartFrom(number, usual(number, pattern, match), numbersIn(message))
                            : word(value));
        });
    }

    private static String usual(double number, String pattern, MatchResult place) {
        if (place.group(2) != null) {
            return Numerals.rounded(number, Integer.parseInt(place.group(2)));
        }
        boolean dollars = pattern.startsWith("US$ ", place.start() - "US$ ".length())
                || (pattern.startsWith(" US$", place.end()) && !pattern.startsWith(" US$/", place.end()));
        return dollars ? Numerals.money(number) : Numerals.brief(number);
    }

    private static List<Double> numbersIn(Message message) {
        return message.values().values().stream()
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .toList();
    }
}
