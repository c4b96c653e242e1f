package cotejo.desktop.shell;

import cotejo.rules.text.Names;
import cotejo.rules.text.Worded;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that the search box can lead to.
 *
 * @param names what it is called, folded; the first is the one shown
 * @param words all that it can be found by, folded
 */
record Found(String title, Worded kind, String detail, List<String> names, String words, Runnable open) {
    static Found of(String title, Worded kind, String detail, Runnable open, String... otherNames) {
        List<String> names = Stream.concat(Stream.of(title), Stream.of(otherNames))
                .map(Names::fold)
                .toList();
        return new Found(title, kind, detail, names, String.join(" ", names) + " " + Names.fold(detail), open);
    }

    /** Those that have every word typed: first by their very name, then by its beginning, a part of it, and their description. */
    static List<Found> matching(List<Found> all, String typed) {
        List<String> wanted = Stream.of(typed.split("\\s+", -1))
                .map(Names::fold)
                .filter(word -> !word.isEmpty())
                .toList();
        return wanted.isEmpty()
                ? List.of()
                : all.stream()
                        .filter(each -> wanted.stream().allMatch(each.words::contains))
                        .sorted(Comparator.comparingInt(each -> each.distance(wanted)))
                        .toList();
    }

    private int distance(List<String> wanted) {
        String whole = String.join("", wanted);
        return names.stream()
                .mapToInt(name -> name.equals(whole)
                        ? 0
                        : name.startsWith(whole) ? 1 : wanted.stream().allMatch(name::contains) ? 2 : 3)
                .min()
                .orElseThrow();
    }
}
