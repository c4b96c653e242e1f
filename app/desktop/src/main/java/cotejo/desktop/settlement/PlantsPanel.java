package cotejo.desktop.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import atlantafx.base.theme.Styles;
import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.Company;
import cotejo.rules.remuneration.MeterGap;
import cotejo.rules.remuneration.OwnedPlant;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Step 1: which plants are the company's. */
final class PlantsPanel extends Panel<OwnedPlant> {
    private final Focus focus;
    private final TextField company = new TextField();
    private final TextField search = new TextField();
    private final Label hint = Controls.paragraph("", "muted");
    private final ListView<OwnedPlant> list = new ListView<>();
    private final Map<UnitCode, BooleanProperty> ticks = new HashMap<>();
    private List<OwnedPlant> plants = List.of();

    PlantsPanel(Shell shell, Focus focus) {
        super(shell, "tab.plants", OwnedPlant.TABLE);
        this.focus = focus;
        Button save = Controls.button(shell.texts(), "path.savePlants", Feather.CHECK, this::save);
        save.getStyleClass().add(Styles.ACCENT);
        company.setPrefWidth(200);
        search.setPrefWidth(170);
        search.textProperty().addListener(text -> filter());
        search.setOnAction(event -> list.getItems().stream()
                .filter(only -> list.getItems().size() == 1)
                .findFirst()
                .ifPresent(only -> {
                    toggle(only);
                    search.clear();
                }));
        list.setId("path-plants");
        list.setAccessibleText(shell.word(OwnedPlant.TABLE));
        list.getStyleClass().add(Styles.DENSE);
        list.setPrefHeight(380);
        list.setMinHeight(140);
        VBox.setVgrow(list, Priority.ALWAYS);
        grid.setPrefHeight(220);
        list.setCellFactory(CheckBoxListCell.forListView(
                this::tick,
                Controls.converter(plant -> shell.word(
                        Message.joining(Stream.of(plant.code(), plant.name(), plant.technology(), plant.owner())
                                .filter(Objects::nonNull)
                                .toList())))));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && !list.getSelectionModel().isEmpty()) {
                toggle(list.getSelectionModel().getSelectedItem());
                event.consume();
            }
        });
        addSelectors(
                Controls.bar(Controls.labelFor(company, shell.texts(), "path.company"), company),
                Controls.bar(Controls.labelFor(search, shell.texts(), "path.search"), search),
                Controls.spacer(),
                save);
        addBanner(hint);
        addBelowSelectors(list);
        focus.participant.addListener((property, old, chosen) -> invalidate());
    }

    @Override
    protected List<OwnedPlant> rowsOf(Results current) {
        return OwnedPlant.all(current.review());
    }

    @Override
    protected boolean isDone(Results current) {
        return namesOwners(current);
    }

    static boolean namesOwners(Results current) {
        return !Remuneration.owners(current.review()).isEmpty();
    }

    @Override
    protected List<OwnedPlant> draw(Results current, List<OwnedPlant> rows) {
        Review review = current.review();
        Set<ParticipantCode> owners = Remuneration.owners(review);
        Optional<Company> named = Optional.ofNullable(focus.participant.get())
                .or(() -> Remuneration.likeliest(review))
                .filter(owners::contains)
                .map(code -> Company.in(review, code));
        Optional<Company> remembered = shell.session()
                .settings()
                .company()
                .filter(earlier -> named.isEmpty()
                        && rows.stream().anyMatch(plant -> earlier.plants().contains(plant.code())));
        Optional<Company> shown = named.or(() -> remembered);
        hint.setText(shell.text(remembered.isPresent() ? "path.plantsRemembered" : "path.plantsHint"));
        company.setText(shown.map(each -> each.code().text()).orElse(""));
        rows.forEach(plant -> tick(plant)
                .set(shown.filter(each -> each.plants().contains(plant.code())).isPresent()));
        plants = rows;
        filter();
        return rows.stream()
                .filter(plant ->
                        named.filter(each -> each.code().equals(plant.owner())).isPresent())
                .toList();
    }

    @Override
    protected String mainColumn() {
        return "central";
    }

    private BooleanProperty tick(OwnedPlant plant) {
        return ticks.computeIfAbsent(plant.code(), absent -> new SimpleBooleanProperty());
    }

    private void toggle(OwnedPlant plant) {
        tick(plant).set(!tick(plant).get());
    }

    /** Those ticked come first. */
    private void filter() {
        list.getItems()
                .setAll(plants.stream()
                        .filter(plant -> plant.matches(search.getText()))
                        .sorted(Comparator.comparing(plant -> !tick(plant).get()))
                        .toList());
    }

    private void save() {
        Company chosen = new Company(
                new ParticipantCode(Names.trim(company.getText())),
                plants.stream()
                        .filter(plant -> tick(plant).get())
                        .map(OwnedPlant::code)
                        .collect(toCollection(TreeSet::new)));
        Span span = requireNonNull(shell.session().results().get()).review().span();
        shell.session()
                .edit(
                        snapshot -> chosen.recordIn(new Review(snapshot, span), Now.time()),
                        () -> {
                            search.clear();
                            shell.say(chosen.message());
                            if (!chosen.plants().isEmpty()) {
                                shell.session().settings().setCompany(chosen);
                                focus.participant.set(chosen.code());
                                shell.goTo(Place.InTable.of(MeterGap.TABLE));
                            }
                        },
                        refusal -> shell.dialogs().tell(Message.of("dialog.refused"), refusal.problems()));
    }
}
