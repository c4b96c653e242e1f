package cotejo.desktop;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.subject.UnitOutage;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.OfferCheck;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.longterm.SeriesResult;
import cotejo.rules.market.Band;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.remuneration.OwnedPlant;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Tables;
import cotejo.rules.scenario.Shift;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import cotejo.training.Gradebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final Texts SPANISH = Texts.in(Language.ES);
    private static final Texts ENGLISH = Texts.in(Language.EN);
    private static final Pattern LITERAL = Pattern.compile("\"([a-z]+\\.[A-Za-z0-9_]+)\"|\\| (source\\.\\w+)");
    private static final Pattern FINDING = Pattern.compile("FindingKind(?:\\.note)?\\(\\s*\"(\\w+)\"");
    private static final Pattern CHOICE = Pattern.compile("(?m)^    [A-Z_]+\\(\"(\\w+)\"\\)[,;]");

    private static Set<String> used;

    @BeforeAll
    static void findTheKeysInUse() throws IOException {
        used = new HashSet<>();
        Set<String> groups = SPANISH.keys().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .collect(toSet());
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("app"))) {
            List<Path> sources = Stream.concat(
                            files.filter(file -> file.toString().matches(".*src.main.*\\.java")),
                            Stream.of(Project.ROOT.resolve("resources/parameters/defaults.properties")))
                    .toList();
            for (Path source : sources) {
                String code = Files.readString(source);
                LITERAL.matcher(code)
                        .results()
                        .map(match -> match.group(match.group(1) != null ? 1 : 2))
                        .filter(key ->
                                groups.contains(key.substring(0, key.indexOf('.'))) && !key.matches(".*\\.(csv|md)"))
                        .forEach(used::add);
                FINDING.matcher(code)
                        .results()
                        .forEach(match -> used.addAll(List.of("finding." + match.group(1), "kind." + match.group(1))));
                if (code.contains("implements Choice")) {
                    CHOICE.matcher(code).results().forEach(match -> used.add("choice." + match.group(1)));
                }
            }
        }
        declared().forEach(worded -> used.add(worded.message().key()));
        List.copyOf(used).stream()
                .map(key -> "full." + key)
                .filter(SPANISH.keys()::contains)
                .forEach(used::add);
        Stream.of(Band.values()).forEach(band -> used.add("band." + band.code()));
        List.copyOf(used).stream().filter(key -> key.startsWith("sample.")).forEach(key -> used.add(key + "Detail"));
    }

    private static Stream<Worded> declared() {
        List<ResultTable<?>> tables = Stream.<ResultTable<?>>concat(
                        Catalogue.TABLES.stream().map(Tables.Entry::declaration),
                        Stream.concat(
                                Stream.of(
                                        HistoryEntry.TABLE,
                                        UnitOutage.TABLE,
                                        Gradebook.TABLE,
                                        Gradebook.TOTALS,
                                        OwnedPlant.TABLE,
                                        SeriesResult.TABLE,
                                        Shift.TOTALS,
                                        Shift.LINES),
                                Stream.concat(
                                        Remuneration.TABLES.stream(),
                                        Dispatch.TABLES.stream().map(Dispatch.Entry::declaration))))
                .toList();
        List<ResultTable<?>> curves = Stream.concat(OfferCurve.TABLES.stream(), Stream.of(OfferCheck.TABLE))
                .toList();
        return Stream.<Stream<? extends Worded>>of(
                        Catalogue.SHEETS.stream(),
                        curves.stream(),
                        curves.stream()
                                .flatMap(table -> table.fields().stream())
                                .map(Field::term),
                        Catalogue.SHEETS.stream()
                                .flatMap(sheet -> sheet.columns().stream())
                                .map(Column::term),
                        Parameter.KNOWN.stream()
                                .map(parameter -> parameter.declaration().term()),
                        tables.stream(),
                        tables.stream()
                                .flatMap(table -> table.fields().stream())
                                .map(Field::term),
                        Stream.of(Measure.values()),
                        Stream.of(NormText.values()),
                        Stream.of(ValueType.Kind.values()))
                .flatMap(stream -> stream);
    }

    @Test
    void noTextIsMissing() {
        assertThat(used.stream().filter(key -> !SPANISH.keys().contains(key))).isEmpty();
    }

    @Test
    void noTextIsUnused() {
        assertThat(SPANISH.keys().stream().filter(key -> !used.contains(key) && !key.startsWith("help.")))
                .isEmpty();
    }

    @Test
    void bothLanguagesHaveTheSameKeysAndNameTheSameValues() {
        assertThat(ENGLISH.keys()).isEqualTo(SPANISH.keys());
        SPANISH.keys()
                .forEach(key ->
                        assertThat(placeholders(ENGLISH.get(key))).as(key).isEqualTo(placeholders(SPANISH.get(key))));
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\w+(:\\d)?}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }
}
