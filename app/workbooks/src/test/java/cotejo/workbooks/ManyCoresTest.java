package cotejo.workbooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyCoresTest {
    private static final String NOTICED = Programmes.DAY.replace("|80|20|IN|", "|80|mucho|IN|");

    private static InputFile day(String name, int day, String text) {
        return new InputFile(
                name,
                Workbooks.xlsx(text.replace("2023-02-07", "2023-02-" + day)).content());
    }

    private static List<InputFile> files() {
        List<InputFile> files = new ArrayList<>();
        IntStream.range(10, 16).forEach(day -> files.add(day(day + ".xlsx", day, NOTICED)));
        files.add(
                2, new InputFile("semana.xlsx", Workbooks.xlsx(Programmes.WEEK).content()));
        files.add(4, Workbooks.xlsx("# Otra\nnada\n# POE\nfecha|hora|poe_usd_mwh\n2023-02-10|1|50"));
        return files;
    }

    private static Import read(List<InputFile> files, int cores, Progress progress) throws Refusal {
        return Importer.read(new Bundle(files, List.of()), Snapshot.EMPTY, Reading.PLAIN, progress, cores);
    }

    /** All that an import says and gives, in its order. */
    private static List<String> account(List<InputFile> files, int cores) {
        List<String> said = new ArrayList<>();
        try {
            Import read = read(files, cores, stage -> said.add(Workbooks.SPANISH.word(stage)));
            read.files().forEach(file -> said.add(file.name()));
            read.notices().forEach(notice -> said.add("notice " + Workbooks.SPANISH.word(notice)));
            read.change()
                    .put()
                    .forEach(row -> said.add(
                            "row " + Workbooks.SPANISH.word(row) + row.sources().toList()));
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> said.add("refused " + Workbooks.SPANISH.word(problem)));
        }
        return said;
    }

    @Test
    void progressNoticesAndRowsComeAsOnOneCore() {
        List<InputFile> files = files();

        assertThat(account(files, 4))
                .isEqualTo(account(files, 1))
                .anyMatch(line -> line.startsWith("notice 15.xlsx"))
                .anyMatch(line -> line.startsWith("row "));
    }

    @Test
    void refusalsInTheMiddleComeInTheOrderOfTheirFiles() {
        List<InputFile> files = files();
        files.add(1, day("repetido.xlsx", 10, Programmes.DAY));
        files.add(3, new InputFile("roto.xlsx", new byte[0]));
        files.add(6, day("incompleto.xlsx", 20, Programmes.DAY.replace("# LDM\n", "# Otra\n")));

        assertThat(account(files, 4))
                .isEqualTo(account(files, 1))
                .filteredOn(line -> line.startsWith("refused "))
                .map(line -> line.substring("refused ".length(), line.indexOf('.')))
                .containsExactly("repetido", "roto", "incompleto");
    }

    @Test
    void cancellingInTheMiddleIsNoRefusalAndIsTheLastThingHeard() {
        List<Object> heard = new ArrayList<>();

        assertThatThrownBy(() -> read(files(), 4, stage -> {
                    heard.add(stage.values().get("file"));
                    if (heard.contains("12.xlsx")) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).containsOnlyOnce("12.xlsx").endsWith("12.xlsx");
    }
}
