package cotejo.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Sheet;
import java.util.List;

/** Files to import together, and word of any that a folder or a zip held and that are not among them. */
public record Bundle(List<InputFile> files, List<Problem> notices) {
    private static final String PASTED = "Portapapeles - ";

    public static Bundle of(InputFile... files) {
        return new Bundle(List.of(files), List.of());
    }

    /** Cells copied from a spreadsheet, headings included, for a sheet. */
    public static Bundle pasted(String text, Sheet sheet) {
        return of(new InputFile(PASTED + sheet.name() + ".tsv", text.getBytes(UTF_8)));
    }

    /** Whether a file of that name was made by {@link #pasted}. */
    public static boolean isPasted(String fileName) {
        return fileName.startsWith(PASTED) && fileName.endsWith(".tsv");
    }

    /** A file that came inside a folder or a zip is named by its path from there. */
    static boolean isMember(InputFile file) {
        return file.name().contains("/");
    }
}
