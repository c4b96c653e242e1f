package cotejo.rules.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Something to tell the user, not yet worded: a text's key and the values that it names. */
public record Message(String key, Map<String, Object> values) implements Worded {
    public Message {
        values = Map.copyOf(values);
    }

    public static Message of(String key) {
        return new Message(key, Map.of());
    }

    public Message with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new Message(key, more);
    }

    /** Values that read one after another, such as the parts of a key. */
    public static Message joining(List<?> parts) {
        return of("text.joined").with("parts", new Parts(parts));
    }

    /** Whole sentences, one after another. */
    public static Message sentences(List<Message> each) {
        return each.stream()
                .reduce((first, rest) -> of("text.then").with("first", first).with("rest", rest))
                .map(all -> of("text.joined").with("parts", all))
                .orElseGet(() -> joining(List.of()));
    }

    @Override
    public Message message() {
        return this;
    }

    /** The values of {@link #joining}. */
    public record Parts(List<?> items) {}
}
