package cotejo.rules.sheet;

import cotejo.rules.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The questions that a computation asked of a snapshot. Another snapshot that gives the same {@link #digest} gives the same
 * answers, and so the same result.
 */
final class Trace implements Questions {

    private final Map<Question, Scope> asked = new ConcurrentHashMap<>();

    private record Question(About about, String sheet, Scope.Kind kind) {
        @Override
        public String toString() {
            return about + " " + sheet + " " + kind;
        }
    }

    /** Questions that differ only in their days are kept as one, which has all the days between. */
    @Override
    public void add(About about, String sheet, Scope scope) {
        asked.merge(new Question(about, sheet, scope.kind()), scope, Scope::and);
    }

    /** On one line. */
    String text() {
        return asked.entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue().first() + " "
                        + each.getValue().last())
                .sorted()
                .collect(Collectors.joining(";"));
    }

    /** Nothing if an answer rests on rows that are in no case file. */
    static Optional<String> digest(String text, Snapshot snapshot) {
        Map<String, Sheet> sheets = snapshot.sheets().stream().collect(Collectors.toMap(Sheet::name, sheet -> sheet));
        StringBuilder answers = new StringBuilder(text);
        for (String question : text.isEmpty() ? new String[0] : text.split(";", -1)) {
            String[] words = question.split(" ", -1);
            Sheet sheet = sheets.get(words[1]);
            answers.append('\n');
            boolean known = switch (About.valueOf(words[0])) {
                case ROWS ->
                    sheet == null
                            || describe(
                                    snapshot.shown(sheet)
                                            .sections(new Scope(
                                                    Scope.Kind.valueOf(words[2]),
                                                    Integer.parseInt(words[3]),
                                                    Integer.parseInt(words[4]))),
                                    answers);
                case WHETHER_ANY -> {
                    answers.append(sheet != null && !snapshot.shown(sheet).isEmpty());
                    yield true;
                }
                case REPORTS -> {
                    answers.append(snapshot.published(Publication.Kind.POST_DISPATCH));
                    yield true;
                }
                case EVERYTHING -> false;
            };
            if (!known) {
                return Optional.empty();
            }
        }
        return Optional.of(Sha256.of(answers.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean describe(List<Section> sections, StringBuilder answers) {
        for (Section section : sections) {
            for (Shelf shelf : section.shelves()) {
                for (Block block : shelf.blocks()) {
                    if (block.label().digest() == 0) {
                        return false;
                    }
                    answers.append(block.label().digest()).append(' ');
                }
            }
            answers.append(section.hiding().isNone() ? "" : section.hiding()).append(',');
        }
        return true;
    }
}
