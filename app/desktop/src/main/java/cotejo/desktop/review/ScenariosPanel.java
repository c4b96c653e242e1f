package cotejo.desktop.review;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.dispatch.result.Dispatch;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Scenario;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** The base against a scenario: one of the case's own, another text of the norm, or another reading. */
final class ScenariosPanel extends ShiftsPanel {
    private final Stepper<Message> scenario;

    ScenariosPanel(Shell shell) {
        super(shell, "tab.scenarios");
        scenario = new Stepper<>(shell.texts(), "column.escenario", this::redraw);
        shell.session().lastDispatch().addListener(solved -> invalidate());
        addSelectors(
                scenario,
                Controls.button(
                        shell.texts(),
                        "compare.define",
                        Feather.EDIT,
                        () -> shell.goTo(new Place.InSheet(Scenarios.SHEET))));
    }

    @Override
    Optional<Request> request(Results current) {
        Review base = current.review();
        List<Scenario> available = Stream.concat(
                        shell.session().dispatchOf(current).map(Dispatch::asScenario).stream(),
                        Scenario.available(base.snapshot(), base.span().first()).stream())
                .toList();
        scenario.offer(available.stream().map(Scenario::message).toList());
        return available.stream()
                .filter(each -> each.message().equals(scenario.value()))
                .findFirst()
                .map(chosen -> new Request(chosen.message(), progress -> Shifts.computed(base, chosen.review(base))));
    }
}
