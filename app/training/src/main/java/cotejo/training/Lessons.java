package cotejo.training;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The lessons that ship inside the program, in the order of the course. */
public final class Lessons {
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY))
            .withConfigOverride(
                    Lesson.Target.class, target -> target.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .build();
    private static final List<Lesson> ALL = readFolder("");

    /** Read only when something of release 0.1.0 may have to be marked. */
    private static final class Earlier {
        static final List<Lesson> ALL = readFolder("edition-1/");
    }

    private Lessons() {}

    public static List<Lesson> all() {
        return ALL;
    }

    public static Optional<Lesson> named(String id) {
        return ALL.stream()
                .filter(lesson -> Names.fold(lesson.id()).equals(Names.fold(id)))
                .findFirst();
    }

    /** The lesson as it is today, and then as it was, since answers to that may still come in. */
    public static List<Lesson> editionsOf(Lesson lesson) {
        return Stream.concat(
                        Stream.of(lesson),
                        Earlier.ALL.stream()
                                .filter(earlier ->
                                        earlier.id().equals(lesson.id()) && earlier.edition() < lesson.edition()))
                .toList();
    }

    private static List<Lesson> readFolder(String folder) {
        return Stream.of(read(folder + "index", String[].class))
                .map(id -> read(folder + id, Lesson.class))
                .toList();
    }

    private static <T> T read(String name, Class<T> type) {
        try (InputStream in =
                requireNonNull(Lessons.class.getResourceAsStream("/cotejo/lessons/" + name + ".yaml"), name)) {
            return parse(name, in.readAllBytes(), type);
        } catch (IOException | Refusal e) {
            throw new IllegalStateException(e);
        }
    }

    static <T> T parse(String name, byte[] yaml, Class<T> type) throws Refusal {
        return new Parts(name).read("YAML", () -> requireNonNull(YAML.readValue(yaml, type), "It is empty"));
    }
}
