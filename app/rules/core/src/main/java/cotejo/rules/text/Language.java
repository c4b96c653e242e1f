package cotejo.rules.text;

import java.util.Locale;

/** The languages in which Cotejo is worded. */
public enum Language {
    ES,
    EN;

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag() + "-GT");
    }
}
