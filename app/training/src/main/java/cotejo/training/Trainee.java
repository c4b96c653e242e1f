package cotejo.training;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who does the exercises. The name and the class's seed together give the numbers. */
public record Trainee(String name, String seed) {
    /** Whose numbers the walk through the screens shows. No user can be it, since a user has a name. */
    static final Trainee EXAMPLE = new Trainee("", "");

    private static final int LONGEST = 60;

    public static Trainee of(String name, String seed) throws Refusal {
        if (Stream.of(name, seed).map(Names::trim).anyMatch(text -> text.isEmpty() || text.length() > LONGEST)
                || Names.fold(name).isEmpty()) {
            throw needsName();
        }
        return new Trainee(Names.trim(name), Names.trim(seed));
    }

    /** Blank names are passed over, as the empty lines of a list are. */
    public static List<Trainee> all(List<String> names, String seed) throws Refusal {
        List<Trainee> trainees = new ArrayList<>();
        for (String name : names) {
            if (!name.isBlank()) {
                trainees.add(of(name, seed));
            }
        }
        if (trainees.isEmpty()) {
            throw needsName();
        }
        return trainees;
    }

    /** The same for a name typed with other accents, spaces or capitals. */
    public String identity() {
        return Names.fold(name) + "|" + seed;
    }

    private static Refusal needsName() {
        return new Refusal(Message.of("training.needsName").with("most", LONGEST));
    }
}
