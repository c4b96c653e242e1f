package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.market.UnitCode;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.PriceEffect;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.settlement.Service;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** ¿Qué ofertar?: a plant's offer curve, or a participant's lines as another price of one offer would have made them. The case is not changed. */
final class OtherPricePanel extends ParticipantPanel<PriceEffect> {
    private final Stepper<OtherPrice.Offer> offer;
    private final TextField price = new TextField();
    private final Label unit = Controls.label("", "field-label");
    private final Label hint = Controls.paragraph("");
    private final HBox form;
    private final OfferCurvePanel curve;
    private final RadioButton byCurve;
    private final HBox views;

    OtherPricePanel(Shell shell, Focus focus) {
        super(
                shell,
                "tab.otherPrice",
                focus,
                PriceEffect.TABLE,
                "mes",
                "concepto",
                "actual_usd",
                "simulado_usd",
                "cambio_usd");
        offer = new Stepper<>(shell.texts(), "column.oferta", this::forget);
        price.setId("other-price");
        price.setPrefWidth(80);
        price.setOnAction(event -> suppose());
        unit.setLabelFor(price);
        hint.setId("other-price-hint");
        form = Controls.bar(
                offer,
                unit,
                price,
                Controls.button(shell.texts(), "remuneration.simulate", Feather.PLAY, this::suppose));
        curve = new OfferCurvePanel(shell);
        curve.node().getStyleClass().add("nested-panel");
        VBox.setVgrow(curve.node(), Priority.ALWAYS);
        ToggleGroup group = new ToggleGroup();
        byCurve = view("curve.tab", group);
        views = Controls.bar(byCurve, view("curve.oneOffer", group));
        byCurve.setSelected(true);
        byCurve.selectedProperty().addListener(selected -> forget());
        addSelectors(views);
        addBelowSelectors(form, hint, curve.node());
        focus.price.addListener((property, old, value) -> invalidate());
    }

    @Override
    List<PriceEffect> compute(Remuneration view, Optional<OtherPrice> supposed) {
        return supposed.map(each -> PriceEffect.of(view, each)).orElse(List.of());
    }

    @Override
    List<PriceEffect> draw(Remuneration view, List<PriceEffect> rows) {
        List<OtherPrice.Offer> own = OtherPrice.offers(view.review()).stream()
                .filter(each -> each.owner().equals(view.participant()))
                .toList();
        List<UnitCode> plants = OfferCurve.plantsOf(view.review(), view.participant());
        boolean curved = byCurve.isSelected() && !plants.isEmpty();
        Controls.setShown(views, !plants.isEmpty());
        Controls.setShown(curve.node(), curved);
        Stream.of(hint, grid).forEach(node -> Controls.setShown(node, !curved));
        Controls.setShown(form, !curved && !own.isEmpty());
        if (curved) {
            // Results that are no longer these are about to be drawn in their turn.
            Optional.ofNullable(shell.session().results().get())
                    .filter(current -> current.review().equals(view.review()))
                    .ifPresent(current -> curve.show(current, plants));
            return List.of();
        }
        if (own.isEmpty()) {
            hint.setText(shell.text("remuneration.noOffers"));
            return rows;
        }
        offer.offer(own);
        unit.setText(
                shell.word(offer.value().priceColumn().term().measure().after(Message.of("remuneration.otherPrice"))));
        hint.setText(shell.word(
                Message.of(offer.value().service() == Service.RRO ? "remuneration.rroHint" : "remuneration.rraHint")
                        .with("prices", offer.value().prices(view.review()))));
        if (!rows.isEmpty()) {
            tiles.add(Total.of(rows, PriceEffect::actual, PriceEffect.ACTUAL, view.participant()));
            tiles.add(Total.of(rows, PriceEffect::supposed, PriceEffect.SUPPOSED, view.participant()));
            tiles.add(Total.of(rows, PriceEffect::change, PriceEffect.CHANGE, view.participant()));
        }
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "cambio_usd";
    }

    private RadioButton view(String key, ToggleGroup group) {
        RadioButton button = new RadioButton(shell.text(key));
        button.setId(Controls.idOf(key));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setToggleGroup(group);
        return button;
    }

    private void forget() {
        focus.price.set(null);
        redraw();
    }

    private void suppose() {
        try {
            focus.price.set(
                    new OtherPrice(offer.value(), offer.value().priceColumn().parse(price.getText())));
        } catch (BadValue e) {
            hint.setText(shell.word(e.reason()));
        }
    }
}
