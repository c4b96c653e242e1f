package cotejo.workbooks.amm;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The operator's report of what happened on a day. Its layout is known only by description, so its own totals must confirm it. */
final class PostDispatchBook {
    private static final Pattern NAME = Pattern.compile("(?i).*(?<![a-z])PD[ _-]?(\\d{8})(?!\\d).*");
    private static final Pattern WRITTEN_DATE =
            Pattern.compile("(?iu)\\d{1,2} de \\p{L}+,? (?:del? )?\\d{4}|\\d{1,2}/\\d{1,2}/\\d{4}");

    private PostDispatchBook() {}

    static Optional<Programme> read(Book book, Report report) throws Refusal {
        Grid load = new ProgrammeBook(book, "").optional("Carga Horaria").orElse(null);
        if (load == null) {
            return Optional.empty();
        }
        ProgrammeBook sheets = new ProgrammeBook(book, load.source().file());
        Matcher name = NAME.matcher(sheets.file());
        Optional<LocalDate> named = name.matches() ? FileDate.of(name.group(1)) : Optional.empty();
        Optional<Grid> prices = sheets.optional("POE");
        boolean labelled = prices.filter(grid -> MeasuredLoad.totalIn(load).isPresent()
                        || RealPriceSheet.headingIn(grid).isPresent())
                .isPresent();
        if ((named.isEmpty() && !labelled)
                || prices.filter(PostDispatchBook::isTheUsersOwn).isPresent()) {
            return Optional.empty();
        }
        // A refusal says so too, since it may be the reader's fault and not the file's.
        Problem untried = FileLimits.refuse(sheets.file(), Message.of("post.untried"))
                .problems()
                .get(0);
        try {
            GridPlace price = RealPriceSheet.headingIn(prices.orElseThrow(() -> lacks(sheets, "POE")))
                    .orElseThrow(() -> GridPlace.lacks(prices.orElseThrow(), "POE (US$/MWh)"));
            Written date = dateOver(price, named);
            Published published = new Published(
                    new Publication(Publication.Kind.POST_DISPATCH, date.day()),
                    date.spot().origin(),
                    report);
            report.notice(untried);
            MeasuredLoad.read(load, published);
            RealPriceSheet.read(price, published);
            RealOutages.read(
                    sheets.optional("Indisponibilidades").orElseThrow(() -> lacks(sheets, "Indisponibilidades")),
                    published);
            return Optional.of(published.programme());
        } catch (Refusal refusal) {
            throw new Refusal(Stream.concat(refusal.problems().stream(), Stream.of(untried))
                    .toList());
        }
    }

    /** Our own sheet POE has a column of dates; the report's has one date, in its title. */
    private static boolean isTheUsersOwn(Grid prices) {
        return GridPlace.where(prices, label -> label.startsWith("fecha") || label.equals("dia")).stream()
                .anyMatch(heading -> heading.rightwards().size() > 1
                        && heading.listBelow().stream()
                                .limit(1)
                                .anyMatch(first -> first.moment().isPresent()
                                        && first.rightwards().size() > 1));
    }

    private record Written(LocalDate day, GridPlace spot) {}

    private static Written dateOver(GridPlace heading, Optional<LocalDate> named) throws Refusal {
        List<Written> dates = heading.grid().lines().stream()
                .filter(line -> line.row() < heading.row())
                .flatMap(line -> new GridPlace(heading.grid(), line.row(), 0).rightwards().stream())
                .flatMap(spot -> datesIn(spot).map(day -> new Written(day, spot)))
                .toList();
        if (dates.isEmpty()) {
            throw new Refusal(List.of(heading.problem(Message.of("post.noDate"))));
        }
        Written first = dates.get(0);
        if (named.isPresent()) {
            return dates.stream()
                    .filter(date -> date.day().equals(named.get()))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(List.of(first.spot()
                            .problem(Message.of("post.otherName")
                                    .with("day", first.day())
                                    .with("named", named.get())))));
        }
        for (Written other : dates) {
            if (!other.day().equals(first.day())) {
                throw new Refusal(List.of(other.spot()
                        .problem(Message.of("post.twoDates")
                                .with("day", other.day())
                                .with("other", first.day()))));
            }
        }
        return first;
    }

    private static Stream<LocalDate> datesIn(GridPlace spot) {
        return spot.date()
                .map(Stream::of)
                .orElseGet(() -> WRITTEN_DATE.matcher(spot.text()).results().flatMap(match -> {
                    try {
                        return Stream.of(CellReader.guatemalan(spot.grid()).date(Cell.of(match.group())));
                    } catch (BadValue e) {
                        return Stream.empty();
                    }
                }));
    }

    private static Refusal lacks(ProgrammeBook sheets, String sheet) {
        return FileLimits.refuse(sheets.file(), Message.of("post.noSheet").with("sheet", sheet));
    }
}
