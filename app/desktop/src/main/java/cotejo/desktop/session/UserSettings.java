package cotejo.desktop.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.Company;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.training.Lesson;
import cotejo.training.Trainee;
import cotejo.workbooks.write.SafeFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What Cotejo remembers between runs, in a folder of the user's own. */
public final class UserSettings {
    public static final int MOST_RECENT = 5;

    /** More than are shown, since some will be gone or out of reach. */
    private static final int MOST_REMEMBERED = 20;

    private static final String BOOKMARK = "bookmark.";

    private final Path home;
    private final Properties values = new Properties();

    public UserSettings(Path home) {
        this.home = home;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // A first run, or a damaged file: the defaults do.
        }
    }

    public Path home() {
        return home;
    }

    public Language language() {
        return values.getProperty("language", "").equals(Language.EN.tag()) ? Language.EN : Language.ES;
    }

    public void setLanguage(Language language) {
        set("language", language.tag());
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        set("dark", Boolean.toString(dark));
    }

    /** The name under which the user last decided on a finding; empty if they never have. */
    public String reviewer() {
        return values.getProperty("reviewer", "");
    }

    public void setReviewer(String name) {
        set("reviewer", name);
    }

    /** The last one that the user named as their own, for the next month's case. */
    public Optional<Company> company() {
        return Optional.ofNullable(values.getProperty("company"))
                .map(code -> new Company(
                        new ParticipantCode(code),
                        values.getProperty("plants", "")
                                .lines()
                                .map(UnitCode::new)
                                .collect(toCollection(TreeSet::new))));
    }

    public void setCompany(Company company) {
        set("plants", company.plants().stream().map(UnitCode::text).collect(joining("\n")));
        set("company", company.code().text());
    }

    /** Empty if nobody has done a lesson yet. */
    public String traineeName() {
        return values.getProperty("trainee", "");
    }

    public String traineeSeed() {
        return values.getProperty("seed", "1");
    }

    public void setTrainee(Trainee trainee) {
        set("trainee", trainee.name());
        set("seed", trainee.seed());
    }

    /** The trainee's first answer to an exercise; empty if there is none yet. */
    public String answer(Trainee trainee, Lesson lesson, int exercise) {
        return values.getProperty(answerKey(trainee, lesson, exercise), "");
    }

    public void setAnswer(Trainee trainee, Lesson lesson, int exercise, String answer) {
        set(answerKey(trainee, lesson, exercise), answer);
    }

    /** Where the trainee left a lesson, from 0. */
    public int page(Trainee trainee, Lesson lesson) {
        return count(lessonKey("page", trainee, lesson));
    }

    public void setPage(Trainee trainee, Lesson lesson, int page) {
        set(lessonKey("page", trainee, lesson), Integer.toString(page));
    }

    /** Right answers so far, kept so that the list of lessons need not compute them all. */
    public int score(Trainee trainee, Lesson lesson) {
        return count(lessonKey("score", trainee, lesson));
    }

    public void setScore(Trainee trainee, Lesson lesson, int right) {
        set(lessonKey("score", trainee, lesson), Integer.toString(right));
    }

    private int count(String key) {
        String kept = values.getProperty(key, "");
        return kept.matches("\\d{1,4}") ? Integer.parseInt(kept) : 0;
    }

    private static String answerKey(Trainee trainee, Lesson lesson, int exercise) {
        return lessonKey("answer", trainee, lesson) + "." + exercise;
    }

    /** By edition, so that an answer is never marked against a question that has since changed. */
    private static String lessonKey(String kind, Trainee trainee, Lesson lesson) {
        return String.join(".", kind, trainee.identity(), lesson.id())
                + (lesson.isFirstEdition() ? "" : "@" + lesson.edition());
    }

    /** Where the user left a case; empty if that is not known. */
    public String bookmark(Path file) {
        return values.getProperty(BOOKMARK + file.toAbsolutePath(), "");
    }

    /** Those of cases that are no longer remembered are dropped. */
    public void setBookmark(Path file, String place) {
        List<String> kept = remembered().stream().map(path -> BOOKMARK + path).toList();
        values.stringPropertyNames().stream()
                .filter(key -> key.startsWith(BOOKMARK) && !kept.contains(key))
                .forEach(values::remove);
        set(BOOKMARK + file.toAbsolutePath(), place);
    }

    /** Newest first, and only those that still exist. It waits for any share that is out of reach. */
    public List<Path> recent() {
        return remembered().stream().filter(Files::exists).limit(MOST_RECENT).toList();
    }

    /** Newest first, without looking for them. Release 0.1.0 remembered its drafts too, which are found in their folder instead. */
    public List<Path> remembered() {
        return values.getProperty("recent", "")
                .lines()
                .flatMap(UserSettings::pathOf)
                .filter(path -> !path.startsWith(home.resolve("drafts").toAbsolutePath()))
                .toList();
    }

    private static Stream<Path> pathOf(String line) {
        try {
            return Stream.of(Path.of(line));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    void remember(Path path) {
        set(
                "recent",
                Stream.concat(Stream.of(path.toAbsolutePath()), remembered().stream())
                        .distinct()
                        .limit(MOST_REMEMBERED)
                        .map(Path::toString)
                        .collect(joining("\n")));
    }

    private synchronized void set(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(home);
            SafeFile.write(file(), out -> values.store(new OutputStreamWriter(out, UTF_8), null));
        } catch (IOException | Refusal e) {
            // The setting still holds for this run.
        }
    }

    private Path file() {
        return home.resolve("settings.properties");
    }
}
