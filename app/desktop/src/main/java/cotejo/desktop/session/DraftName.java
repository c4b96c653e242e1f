package cotejo.desktop.session;

import cotejo.rules.inputs.Days;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Import;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;

/** What a case that has not been saved is called: as its one file is, or else for what it holds. */
final class DraftName {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} _-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)CON|PRN|AUX|NUL|(COM|LPT)\\p{N}");

    /** Leaves room for a draft's folder within the 260 characters of a Windows path. */
    private static final int LONGEST = 80;

    private DraftName() {}

    /** Safe as the name of a file. */
    static String of(Import read, Texts texts) {
        String name = read.files().size() == 1
                ? FilenameUtils.getBaseName(read.files().get(0).name())
                : contents(read).map(texts::word).orElse("");
        String safe =
                StringUtils.left(UNSAFE.matcher(name).replaceAll("_"), LONGEST).strip();
        return safe.isEmpty()
                ? texts.get("draft.unnamed")
                : WINDOWS_DEVICE.matcher(safe).matches() ? safe + "_" : safe;
    }

    private static Optional<Message> contents(Import read) {
        Set<Publication> published = read.change().replacedProgrammes();
        Set<Publication.Kind> kinds = published.stream().map(Publication::kind).collect(Collectors.toSet());
        if (kinds.isEmpty()) {
            return over("draft.data", Days.monthsWithData(Snapshot.EMPTY.with(read.change())));
        }
        boolean onlyReports = kinds.equals(Set.of(Publication.Kind.POST_DISPATCH));
        return over(
                onlyReports
                        ? "draft.reports"
                        : kinds.contains(Publication.Kind.POST_DISPATCH) ? "draft.both" : "draft.programmes",
                monthsOf(published));
    }

    /** A month's first weekly programme begins in the month before, so weeks count only where there are no days. */
    private static NavigableSet<YearMonth> monthsOf(Set<Publication> published) {
        List<LocalDate> days = published.stream()
                .filter(each -> each.kind() == Publication.Kind.DAILY || each.kind() == Publication.Kind.POST_DISPATCH)
                .map(Publication::date)
                .toList();
        return (days.isEmpty() ? published.stream().map(Publication::date) : days.stream())
                .map(YearMonth::from)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Optional<Message> over(String key, NavigableSet<YearMonth> months) {
        return months.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(key)
                        .with(
                                "period",
                                months.size() == 1
                                        ? months.first()
                                        : Message.of("draft.months")
                                                .with("first", months.first())
                                                .with("last", months.last())));
    }
}
