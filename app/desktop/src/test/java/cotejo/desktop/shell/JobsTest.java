package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.subject.Subject;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.text.Numerals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;

/** From the welcome page to a job's screens, the map of the case, and the search box. */
class JobsTest extends WindowDriver {
    private List<String> listed(boolean vacant) {
        return lookup("#navigation .toggle-button").queryAllAs(ToggleButton.class).stream()
                .filter(button -> button.isVisible() && Controls.isVacant(button) == vacant)
                .map(Node::getId)
                .toList();
    }

    private void search(String text) {
        keys(KeyCode.SHORTCUT, KeyCode.F);
        interact(() -> lookup("#search").queryTextInputControl().setText(text));
    }

    private Found firstMatch() {
        ListView<Found> matches = lookup("#search-matches").queryListView();
        return matches.getItems().get(0);
    }

    private static List<String> sheetsOf(Path file) throws IOException {
        try (Workbook book = WorkbookFactory.create(file.toFile(), null, true)) {
            List<String> names = new ArrayList<>();
            book.forEach(sheet -> names.add(sheet.getSheetName()));
            return names;
        }
    }

    @Test
    void aJobGoesFromItsTemplateToItsScreensAndItsCaseReopensWhereItWasLeft() {
        Path template = folder.resolve("firme.xlsx");
        willPick(template);
        click("#template-firme");
        willPick(template);
        click("#welcome-firm");
        assertThat(textOf("#dialog-lines")).contains("ficticias");
        click("#dialog-close");

        assertThat(table("tab-firmOffer-grid").getItems()).hasSize(3);
        assertThat(listed(false))
                .containsExactlyInAnyOrder(
                        "screen-summary", "screen-data", "screen-capacity", "screen-firm", "screen-pradis");
        assertThat(listed(true)).containsExactlyInAnyOrder("screen-longTerm", "screen-powerTests", "screen-firmDemand");

        willPick(folder.resolve("firme.cotejo"));
        click("#header-save");
        visit("pradis");
        click("#tab-draws");
        keys(KeyCode.SHORTCUT, KeyCode.W);
        click("firme.cotejo");
        assertThat(lookup(".tab-pane")
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getId())
                .isEqualTo("tab-draws");
        assertThat(listed(true)).isEmpty();

        click("#navigation-more");
        assertThat(listed(true)).contains("screen-settlement");
    }

    @Test
    void anEmptyScreenListsAllThatItLacksAndNothingThatTheCaseHas() throws IOException {
        click("#sample-programme");
        visit("settlement");
        click("#tab-participants");
        assertThat(textOf("#empty-notice")).contains("Demanda").doesNotContain("AsignacionRRO");

        visit("powerTests");
        assertThat(textOf("#empty-notice"))
                .contains("PruebasPotencia", "LecturasPrueba", "PruebasDisponibilidad", "CiclosPruebas");
        willPick(folder.resolve("falta.xlsx"));
        click("#empty-template");
        assertThat(sheetsOf(folder.resolve("falta.xlsx")))
                .startsWith("Instrucciones", "PruebasPotencia", "LecturasPrueba")
                .doesNotContain("Unidades", "POE");

        click("#empty-map");
        assertThat(textOf("#case-map"))
                .contains("lo que paga cada consumidor", "01/04/2025, del 03/04/2025 al 30/04/2025");
        willPick(folder.resolve("demanda.xlsx"));
        click("#map-template-Demanda");
        assertThat(sheetsOf(folder.resolve("demanda.xlsx"))).containsExactly("Instrucciones", "Demanda");
    }

    @Test
    void aHydroUnitSaysAllThatItLacksAtOnce() {
        click("#sample-programme");
        UnitCode hydro = results().rows(FirmOffer.TABLE).stream()
                .map(FirmOffer::unit)
                .filter(unit -> unit.is(Technology.HYDRO))
                .findFirst()
                .orElseThrow()
                .code();
        interact(() -> window.frame()
                .goTo(new Place.InTable(FirmOffer.TABLE.name(), null, null, hydro.text(), "oferta_firme_mw")));

        assertThat(textOf("#why")).contains("regulación", "Etapas", "ProduccionHidro");
    }

    @Test
    void aQuestionIsOnThePageOfTheUnitThatItNamesAndOneClickFromItsDecision() {
        click("#sample-programme");
        Question first = results().audit().questions().stream()
                .filter(each -> each.finding().subject().equals("POE"))
                .findFirst()
                .orElseThrow();
        String words = window.frame().word(first.finding().message());
        clickCell("tab-findings-grid", first.number() - 1, "pregunta");
        click("#summary-decide");
        assertThat(((ReviewedFinding)
                                table("tab-decisions-grid").getSelectionModel().getSelectedItem())
                        .finding()
                        .subject())
                .isEqualTo("POE");

        search(Subject.allIn(results()).stream()
                .map(Subject::code)
                .filter(words::contains)
                .findFirst()
                .orElseThrow());
        keys(KeyCode.ENTER);
        assertThat(table("subject-grid").getItems())
                .anyMatch(row -> ((ReviewedFinding) row).finding().subject().equals("POE"));
    }

    @Test
    void aUnitOpensToEverythingAboutIt() {
        open(Project.SMALL);
        RroUnitTotal paid = results().rows(RroUnitTotal.TABLE).get(0);
        search(paid.unit().text().toLowerCase(java.util.Locale.ROOT));
        keys(KeyCode.ENTER);

        assertThat(textOf("#subject-title")).startsWith(paid.unit().text());
        assertThat(textOf("#subject-sections")).contains("Hallazgos", "Oferta firme (1)");
        assertThat(marksIn("subject-costs")).isEqualTo(31);
        assertThat(marksIn("subject-offers")).isPositive();
        click(".figure");
        assertThat(textOf("#why")).contains(Numerals.money(paid.payment().value()));

        click("#subject-sheets");
        click("#subject-OfertasRRO");
        assertThat(table("data-grid").getItems())
                .isNotEmpty()
                .allMatch(row -> window.frame().word(row).contains(paid.unit().text()));
    }

    @Test
    void aCompanyASheetAClauseAndATermAreFoundToo() {
        open(Project.SMALL);
        String company = results()
                .review()
                .market()
                .fleet()
                .on(results().review().span().last())
                .get(0)
                .owner()
                .text();
        search(company);
        keys(KeyCode.ENTER);
        assertThat(textOf("#subject-facts")).startsWith("Empresa");

        search("fallas rro");
        assertThat(firstMatch().title()).isEqualTo("FallasRRO");

        search("8.2.2.2");
        keys(KeyCode.ENTER);
        assertThat(table("tab-offers-grid").getItems()).isNotEmpty();
        assertThat(textOf("#status")).contains("NCC-8 8.2.2.2");

        search("fpne");
        keys(KeyCode.ENTER);
        assertThat(textOf("#help-sections")).contains("Glosario");
    }

    @Test
    void everyTableAndEveryClauseLeadsToAScreen() {
        click("#welcome-empty");
        List<Place> places = Stream.concat(
                        Stream.of(Rule.values()).map(TablePlaces::of),
                        Catalogue.TABLES.stream()
                                .map(entry -> TablePlaces.of(entry.declaration().name())))
                .distinct()
                .toList();
        List<Place> lost = new ArrayList<>(places);
        interact(() ->
                lost.removeIf(place -> window.frame().screens().stream().anyMatch(screen -> screen.holds(place))));

        assertThat(lost).isEmpty();
    }

    @Test
    void theNavigationDimsJustThePartsWhoseTabsAreAllEmpty() {
        List<String> wrong = new ArrayList<>();
        for (String sample : List.of("#sample-programme", "#sample-small", "#sample-operation")) {
            click(sample);
            interact(() -> window.frame().screens().stream()
                    .flatMap(screen -> screen.parts().isEmpty() ? Stream.of(screen) : screen.parts().stream())
                    // These open on a button that fills them.
                    .filter(screen ->
                            !List.of("screen.longTerm", "screen.dispatch").contains(screen.key()))
                    .filter(screen -> screen.hasSomething(results()) != hasAFilledTab(screen))
                    .forEach(screen -> wrong.add(sample + " " + screen.key())));
            keys(KeyCode.SHORTCUT, KeyCode.W);
        }
        assertThat(wrong).isEmpty();
    }

    private boolean hasAFilledTab(Screen screen) {
        screen.show(results());
        return ((TabPane) screen.node())
                .getTabs().stream()
                        . // These draw even when nothing is settled: other months, what each service lacks, and a list
                        // to choose from.
                        anyMatch(tab -> !tab.getStyleClass().contains("vacant")
                                && !List.of("tab-trend", "tab-balance", "tab-drillDown")
                                        .contains(tab.getId()));
    }
}
