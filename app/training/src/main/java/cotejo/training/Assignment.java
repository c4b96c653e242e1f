package cotejo.training;

import java.util.List;

/** Who is in a class, and which lessons were set. Either list may be empty, which leaves it to the files. */
public record Assignment(List<String> names, List<Lesson> lessons) {
    public static final Assignment AS_IN_THE_FILES = new Assignment(List.of(), List.of());
}
