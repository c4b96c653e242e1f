package cotejo.rules.catalogue;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Parameter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class RulesPageTest {
    private static final Path ROOT = Path.of(System.getProperty("cotejo.root"));
    private static final Map<Rule, SortedSet<String>> TESTS = new EnumMap<>(Rule.class);
    private static final Properties READINGS = new Properties();
    private static final Pattern MARKED = Pattern.compile("@Verifies\\(Rule\\.(\\w+)\\)\\s+void (\\w+)");

    @BeforeAll
    static void findTheTestsAndTheReadings() throws IOException {
        for (Class<?> type : org.junit.platform.commons.support.ReflectionSupport.findAllClassesInPackage(
                "cotejo.rules", each -> true, name -> name.endsWith("Test"))) {
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Verifies.class)
                            && Stream.of(Test.class, ParameterizedTest.class, Property.class)
                                    .anyMatch(method::isAnnotationPresent)
                            && !method.isAnnotationPresent(org.junit.jupiter.api.Disabled.class))
                    .forEach(method -> Stream.of(
                                    method.getAnnotation(Verifies.class).value())
                            .forEach(rule -> TESTS.computeIfAbsent(rule, absent -> new TreeSet<>())
                                    .add(type.getSimpleName() + "." + method.getName())));
        }
        // The dispatch is a later module, whose tests can only be read here as text.
        try (Stream<Path> files = Files.walk(ROOT.resolve("app/dispatch/src/test"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith("Test.java")).toList()) {
                MARKED.matcher(Files.readString(file))
                        .results()
                        .forEach(mark -> TESTS.computeIfAbsent(Rule.valueOf(mark.group(1)), absent -> new TreeSet<>())
                                .add(file.getFileName().toString().replace("java", mark.group(2))));
            }
        }
        READINGS.load(new StringReader(Files.readString(ROOT.resolve("resources/rules/readings.properties"))));
    }

    @Test
    void everyRuleHasATest() {
        assertThat(EnumSet.allOf(Rule.class).stream().filter(rule -> !TESTS.containsKey(rule)))
                .isEmpty();
    }

    @Test
    void everyRuleHasAReadingAndEveryParameterARule() {
        assertThat(READINGS.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Rule.values()).map(Rule::name).toList());
        assertThat(Stream.of(Rule.values())
                        .flatMap(rule -> rule.parameters().stream())
                        .map(Parameter::name))
                .containsAll(Parameter.KNOWN.stream().map(Parameter::name).toList());
    }

    @Test
    void thePageIsUpToDate() throws IOException {
        Path page = ROOT.resolve("docs/rules.md");
        String expected =
                Files.readString(ROOT.resolve("resources/rules/page.md")).replace("{rules}", rules());
        if (Boolean.getBoolean("cotejo.rewrite")) {
            Files.writeString(page, expected);
        }
        assertThat(Files.readString(page))
                .as("run this test with -Dcotejo.rewrite=true")
                .isEqualToNormalizingNewlines(expected);
    }

    private static String rules() {
        StringBuilder page = new StringBuilder();
        Stream.of(Rule.values())
                .collect(groupingBy(rule -> rule.clause().text().norm(), TreeMap::new, Collectors.toList()))
                .forEach((norm, rules) -> {
                    page.append("\n## ").append(norm).append('\n');
                    for (Rule rule : rules) {
                        String[] reading = READINGS.getProperty(rule.name()).split(" \\| ", 2);
                        page.append(
                                "\n### %s: %s\n\n%s\n\n".formatted(rule.clause().number(), reading[0], reading[1]));
                        if (!rule.parameters().isEmpty()) {
                            page.append("Parameters: ")
                                    .append(code(rule.parameters().stream().map(Parameter::name)))
                                    .append(". ");
                        }
                        page.append("Tests: ")
                                .append(code(TESTS.getOrDefault(rule, new TreeSet<>()).stream()))
                                .append(".\n");
                    }
                });
        return page.toString();
    }

    private static String code(Stream<String> names) {
        return names.collect(joining("`, `", "`", "`"));
    }
}
