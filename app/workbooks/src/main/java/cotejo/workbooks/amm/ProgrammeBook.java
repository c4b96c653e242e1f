package cotejo.workbooks.amm;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.grid.Grid;
import java.util.Optional;

/** The sheets of a programme, by name. */
record ProgrammeBook(Book book, String file) {
    Optional<Grid> optional(String name) throws Refusal {
        Optional<String> found = book.sheetNamed(name);
        return found.isPresent() ? Optional.of(book.read(found.get())) : Optional.empty();
    }

    Grid required(String name) throws Refusal {
        return optional(name)
                .orElseThrow(
                        () -> FileLimits.refuse(file, Message.of("amm.noSheet").with("sheet", name)));
    }
}
