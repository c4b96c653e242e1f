package cotejo.workbooks.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.SheetNames;
import cotejo.workbooks.write.SafeFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Keeps each profile as a properties file, which can be edited, or sent to a colleague. */
public record ProfileFolder(Path folder) {
    private static final String EXTENSION = ".properties";

    /** A damaged file is left out here, and explained when it is asked for by name. */
    public List<MappingProfile> all() {
        List<MappingProfile> profiles = new ArrayList<>();
        String[] names = Objects.requireNonNullElse(
                folder.toFile().list((parent, name) -> name.endsWith(EXTENSION)), new String[0]);
        for (String name : new TreeSet<>(List.of(names))) {
            try {
                profiles.add(read(folder.resolve(name)));
            } catch (Refusal e) {
                // The other profiles still serve.
            }
        }
        return profiles;
    }

    /** By its name here, or by the path of its file. */
    public MappingProfile named(String name) throws Refusal {
        return read(name.endsWith(EXTENSION) ? Path.of(name) : fileOf(name));
    }

    public Path save(MappingProfile profile) throws Refusal {
        Properties values = new Properties();
        Mapping mapping = profile.mapping();
        values.setProperty("sheet", profile.sheet().name());
        values.setProperty("unit", mapping.unit());
        values.setProperty("negated", Boolean.toString(mapping.negated()));
        values.setProperty("dates", Objects.toString(profile.answers().dateOrder(), ""));
        values.setProperty("decimal", Objects.toString(profile.answers().decimalMark(), ""));
        values.setProperty("clock", Objects.toString(profile.answers().clockMark(), ""));
        Map.of("heading.", mapping.headings(), "set.", mapping.constants(), "alias.", mapping.aliases())
                .forEach((prefix, entries) -> entries.forEach((key, value) -> values.setProperty(prefix + key, value)));
        folder.toFile().mkdirs();
        SafeFile.write(
                fileOf(profile.name()),
                out -> values.store(new OutputStreamWriter(out, UTF_8), "Cotejo mapping profile"));
        return fileOf(profile.name());
    }

    private Path fileOf(String name) {
        return folder.resolve(name.replaceAll("[^\\p{L}\\p{N} _-]", "_") + EXTENSION);
    }

    private static MappingProfile read(Path file) throws Refusal {
        Properties values = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
            Sheet sheet =
                    SheetNames.declared(values.getProperty("sheet", "")).orElseThrow(IllegalArgumentException::new);
            Mapping mapping = new Mapping(
                    under("heading.", values),
                    under("set.", values),
                    under("alias.", values),
                    values.getProperty("unit", ""),
                    Set.of(),
                    Boolean.parseBoolean(values.getProperty("negated")));
            if (!mapping.unit().isEmpty()) {
                option(Answers.ValueUnit.class, values, "unit");
            }
            Answers answers = new Answers(
                    option(Answers.DecimalMark.class, values, "decimal"),
                    option(Answers.ClockMark.class, values, "clock"),
                    option(Answers.DateOrder.class, values, "dates"),
                    null);
            return new MappingProfile(FilenameUtils.getBaseName(file.toString()), sheet, mapping, answers);
        } catch (NoSuchFileException e) {
            throw FileLimits.refuse(file.toString(), Message.of("file.absent"));
        } catch (IOException | IllegalArgumentException e) {
            throw FileLimits.refuse(file.toString(), Message.of("mapping.damaged"));
        }
    }

    private static Map<String, String> under(String prefix, Properties values) {
        return values.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(toMap(key -> key.substring(prefix.length()), values::getProperty));
    }

    private static <E extends Enum<E>> @Nullable E option(Class<E> type, Properties values, String key) {
        String value = values.getProperty(key, "");
        return value.isEmpty() ? null : Enum.valueOf(type, value.toUpperCase(Locale.ROOT));
    }
}
