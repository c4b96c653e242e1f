package cotejo.workbooks.own;

import static cotejo.workbooks.Workbooks.SPANISH;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Vocabulary;
import cotejo.workbooks.Workbooks;
import java.io.File;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShownHeadingsTest {
    private static final String POWER = name(Units.MAXIMUM_POWER);
    private static final String FIRST = name(Units.CODE) + "|" + name(Units.TECHNOLOGY) + "|";
    private static final String STEAM = SPANISH.word(Technology.STEAM_TURBINE);

    private static String name(Column<?> column) {
        return SPANISH.word(column.term());
    }

    private static String units(String headings, String values) {
        return "# Unidades\n" + FIRST + headings + "\nA|" + STEAM + "|" + values;
    }

    private static List<String> rowsOf(String book) throws Refusal {
        return Workbooks.rows(Workbooks.snapshot(Workbooks.xlsx(book)), Units.SHEET);
    }

    @Test
    void anotherUnitIsConvertedAndNoneOrAnotherQuantityRefused() throws Refusal {
        assertThat(rowsOf(units(POWER + " (kW)", "8900"))).containsExactly("A turbina_vapor 8.9");
        assertThat(Workbooks.refusal(Workbooks.xlsx(units(POWER, "9")))).hasSize(1);
        assertThat(Workbooks.refusal(Workbooks.xlsx(units(POWER + " (MWh)", "9"))))
                .hasSize(1);
        assertThat(Workbooks.refusal(Workbooks.xlsx(units(POWER + " (%)", "9"))))
                .hasSize(1);
    }

    @Test
    void anotherCurrencyIsRefused() {
        assertThat(Workbooks.refusal(Workbooks.xlsx("# AMM_liquidacion\nmes|participante|concepto|"
                        + name(FiledStatement.AMOUNT) + " (Q)\nmarzo de 2023|G|rro_pago|5")))
                .singleElement()
                .asString()
                .contains("quetzales");
    }

    @Test
    void aColumnsOwnNamePrevailsOverItsWords() throws Refusal {
        String book = "# Unidades\ncodigo|tecnologia|Maximum power (MW)|potencia_maxima_mw\nA|motor|1|2";

        assertThat(rowsOf(book)).containsExactly("A motor 2");
        assertThat(Workbooks.notices(Workbooks.xlsx(book)))
                .singleElement()
                .asString()
                .contains("Maximum power (MW)");
    }

    @Test
    void oneColumnUnderTwoShownHeadingsIsRefused() {
        assertThat(Workbooks.refusal(Workbooks.xlsx(units("Maximum power (kW)|Maximum power (MW)", "1|2"))))
                .singleElement()
                .asString()
                .contains("dos veces");
    }

    @Test
    void aFileWithNoKnownNameIsKnownByItsShownHeadings() throws Refusal {
        String file = "Code,Technology,Maximum power (MW)\nA," + STEAM + ",7";

        assertThat(Workbooks.rows(Workbooks.snapshot(Workbooks.text("fleet.csv", file)), Units.SHEET))
                .containsExactly("A turbina_vapor 7");
    }

    @Test
    void aValueThatIsNotListedIsAnsweredWithEveryValuesWords() {
        assertThat(Workbooks.refusal(Workbooks.xlsx("# Unidades\ncodigo|tecnologia|potencia_maxima_mw\nA|nuclear|1")))
                .singleElement()
                .asString()
                .contains(Stream.of(Technology.values()).map(SPANISH::word).toList())
                .doesNotContain("turbina_vapor");
    }

    @Test
    void wordsThatTwoThingsShareNameNeither() {
        Vocabulary<Integer> numbers =
                new Vocabulary<>(List.of(1, 2, 3), number -> List.of(Message.of(number < 3 ? "text.yes" : "text.no")));

        assertThat(numbers.find("sí")).isEmpty();
        assertThat(numbers.find("NO")).contains(3);
    }

    @Test
    void theMonthOfATableThatHasNoneComesOnlyFromItsTitle() throws Refusal {
        String table = "unidad|pago_usd\nA|5";

        assertThat(Workbooks.notices(Workbooks.xlsx("# AMM_rro_por_unidad\nPagos · marzo de 2023\n" + table)))
                .anyMatch(notice -> notice.contains("marzo de 2023"));
        assertThat(Workbooks.refusal(Workbooks.xlsx("# AMM_rro_por_unidad\nPagos · 14/03/2023\n" + table)))
                .hasSize(1);
    }

    /** In classes of their own, since the texts stay loaded. */
    @Test
    void aFileInCodesOrInSpanishLoadsNoEnglish() throws Exception {
        List<String> loaded = new CopyOnWriteArrayList<>();
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(new File(entry).toURI().toURL());
        }
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader fresh = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            public InputStream getResourceAsStream(String name) {
                loaded.add(name);
                return super.getResourceAsStream(name);
            }
        }) {
            Thread.currentThread().setContextClassLoader(fresh);
            fresh.loadClass(Ordinary.class.getName())
                    .asSubclass(Callable.class)
                    .getConstructor()
                    .newInstance()
                    .call();
        } finally {
            Thread.currentThread().setContextClassLoader(context);
        }

        assertThat(loaded)
                .anyMatch(name -> name.endsWith("_es.properties"))
                .noneMatch(name -> name.endsWith("_en.properties"));
    }

    public static final class Ordinary implements Callable<Object> {
        @Override
        public Object call() throws Refusal {
            return List.of(
                    Workbooks.read(Workbooks.sample("pequeno-2021-08.xlsx")),
                    Workbooks.read(Workbooks.text(
                            "Unidades.tsv", (FIRST + POWER + " (MW)\nA|" + STEAM + "|9").replace('|', '\t'))));
        }
    }
}
