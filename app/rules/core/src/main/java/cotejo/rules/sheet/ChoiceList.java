package cotejo.rules.sheet;

import cotejo.rules.text.Choice;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Listed values, each known by its code, by its other names and, failing those, by the words in which it is shown. */
public final class ChoiceList<C extends Choice> {
    private final List<C> all;
    private final Map<String, C> byCode = new HashMap<>();
    private final Vocabulary<C> byWords;

    public ChoiceList(List<? extends C> choices) {
        this.all = List.copyOf(choices);
        all.forEach(choice -> choice.otherNames().forEach(name -> byCode.put(Names.fold(name), choice)));
        all.forEach(choice -> byCode.put(Names.fold(choice.code()), choice));
        this.byWords = new Vocabulary<C>(all, Choice::wordings);
    }

    public List<C> all() {
        return all;
    }

    public Optional<C> find(String text) {
        C coded = byCode.get(Names.fold(text));
        return coded != null ? Optional.of(coded) : byWords.find(text);
    }

    /** The code that some words stand for. Any other text, a code included, stays as it is written. */
    String coded(String text) {
        return byCode.containsKey(Names.fold(text))
                ? text
                : byWords.find(text).map(Choice::code).orElse(text);
    }
}
