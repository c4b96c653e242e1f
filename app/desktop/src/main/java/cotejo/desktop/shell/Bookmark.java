package cotejo.desktop.shell;

import cotejo.workbooks.jobs.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/**
 * Where someone was in a case.
 *
 * @param positions of the screen, and then of the tab on show at each depth
 */
record Bookmark(@Nullable Job job, List<Integer> positions) {
    static Bookmark of(Navigation navigation) {
        List<Integer> positions = new ArrayList<>(List.of(navigation.screens().indexOf(navigation.current())));
        for (Node node = navigation.current().node();
                node instanceof TabPane tabs && !tabs.getSelectionModel().isEmpty(); ) {
            positions.add(tabs.getSelectionModel().getSelectedIndex());
            node = tabs.getSelectionModel().getSelectedItem().getContent();
        }
        return new Bookmark(navigation.job().orElse(null), positions);
    }

    /** Nothing for a text that {@link #text} did not write. */
    static Optional<Bookmark> parse(String text) {
        if (!text.matches("\\w*( \\d{1,3})+")) {
            return Optional.empty();
        }
        String[] words = text.split(" ", -1);
        return Optional.of(new Bookmark(
                Stream.of(Job.values())
                        .filter(job -> job.code().equals(words[0]))
                        .findFirst()
                        .orElse(null),
                Stream.of(words).skip(1).map(Integer::valueOf).toList()));
    }

    String text() {
        return positions.stream()
                .map(position -> " " + position)
                .collect(Collectors.joining("", job == null ? "" : job.code(), ""));
    }

    /** As far down as those tabs still exist. */
    void open(Navigation navigation) {
        navigation.setJob(job);
        navigation.open(positions.get(0));
        Node node = navigation.current().node();
        for (int position : positions.subList(1, positions.size())) {
            if (!(node instanceof TabPane tabs)
                    || position >= tabs.getTabs().size()
                    || tabs.getTabs().get(position).isDisable()) {
                return;
            }
            tabs.getSelectionModel().select(position);
            node = tabs.getTabs().get(position).getContent();
        }
    }
}
