package cotejo.rules.text;

import java.util.Locale;

/** A code that programs and stored fingerprints keep, with the words that a person reads in its place. */
public record Captioned(String code, Worded caption) implements Worded {
    public static Captioned of(Choice choice) {
        return new Captioned(choice.code(), choice);
    }

    /** For text that stands for a listed value, as in a filing. One that Cotejo does not list stays as it was written. */
    public static Object ifListed(String code) {
        Message words = Message.of("choice." + code);
        return code.equals(code.toLowerCase(Locale.ROOT))
                        && Texts.in(Language.ES).keys().contains(words.key())
                ? new Captioned(code, words)
                : code;
    }

    /** For the name of a column or a parameter, which someone at the command line has to type. */
    public static Captioned name(String code, Worded caption) {
        return new Captioned(code, Message.of("text.name").with("code", code).with("caption", caption));
    }

    @Override
    public Message message() {
        return caption.message();
    }

    @Override
    public String toString() {
        return code;
    }
}
