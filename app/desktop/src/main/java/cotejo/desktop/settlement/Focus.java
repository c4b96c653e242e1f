package cotejo.desktop.settlement;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.settlement.Concept;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Whom, and what of theirs, the tabs of one screen are looking at. */
final class Focus {
    final ObjectProperty<@Nullable ParticipantCode> participant = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Concept> concept = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable OtherPrice> price = new SimpleObjectProperty<>();

    Focus() {
        participant.addListener(changed -> price.set(null));
    }
}
