package cotejo.workbooks;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.FileLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads files from the disk. */
public final class InputFiles {
    private InputFiles() {}

    public static List<InputFile> load(List<Path> paths) throws Refusal {
        List<InputFile> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(load(path));
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return files;
    }

    private static InputFile load(Path path) throws Refusal {
        try {
            if (Files.size(path) > FileLimits.FILE_BYTES) {
                throw FileLimits.tooLarge(path.toString(), FileLimits.FILE_BYTES);
            }
            return new InputFile(String.valueOf(path.getFileName()), Files.readAllBytes(path));
        } catch (NoSuchFileException e) {
            throw FileLimits.refuse(path.toString(), Message.of("file.absent"));
        } catch (IOException e) {
            throw FileLimits.refuse(path.toString(), Message.of("file.unreadable"));
        }
    }
}
