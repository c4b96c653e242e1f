package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The notes that a programme prints beside its plants. */
public final class ProgrammeNotes {
    public static final Column<String> NOTE = Column.of("nota", ValueType.TEXT);

    public static final Sheet SHEET = Sheet.keyed("ProgramaNotas", Common.DAY, NOTE);

    private ProgrammeNotes() {}

    /** Whether a note of the day names the plant and says that it may pass its maximum power. */
    public static boolean allowAboveMaximum(Snapshot snapshot, LocalDate day, Unit plant) {
        return Days.on(snapshot, SHEET, day).stream()
                .map(row -> row.get(NOTE))
                .filter(
                        note -> Names.fold(note)
                                .matches(
                                        ".*(?<!no)(podrian?|podran?|pueden?)(superar|exceder|sobrepasar)(su|la)potenciamaxima.*"))
                .anyMatch(note -> Stream.concat(
                                plant.find(Units.NAME).stream(),
                                Stream.of(plant.code().text()))
                        .anyMatch(name -> names(note, name)));
    }

    /** As whole words, so that a note on one block does not speak for a plant whose name is part of another word. */
    private static boolean names(String note, String name) {
        return Collections.indexOfSubList(words(note), words(name)) >= 0
                && !words(name).isEmpty();
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[\\s,.;:]+", -1))
                .map(Names::fold)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
