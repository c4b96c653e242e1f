package cotejo.workbooks;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.List;

/** Files that were read without problems: what they would change, and what the user should know of the reading. */
public record Import(List<InputFile> files, Change change, List<Problem> notices) implements Worded {
    @Override
    public Message message() {
        return Message.of("import.done").with("files", files.size()).with("rows", (double)
                change.put().size());
    }
}
