package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Tells a file's format by its content, and opens it or says what it is. */
final class Formats {
    private static final int BYTES_OF_MAGIC = 64;
    private static final Pattern HTML =
            Pattern.compile("(?i)<(!doctype html|html|head|body|table|div|meta|style|form|span|p|h[1-6]|br)\\b");
    private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*[\\[{]|\\[\\s*\\R");

    private Formats() {}

    static Book open(InputFile file, Progress progress) throws Refusal {
        FileMagic magic = FileMagic.valueOf(Arrays.copyOf(file.content(), BYTES_OF_MAGIC));
        return switch (magic) {
            case OOXML -> zipped(file, progress);
            case OLE2 -> XlsBook.open(file, progress);
            case PDF, RTF, PNG, JPEG, GIF, TIFF -> throw unusable(file, magic.name());
            case BIFF2, BIFF3, BIFF4 -> throw oldExcel(file);
            // "BM" also begins some text.
            case UNKNOWN, BMP, HTML, XML -> textual(file, progress);
            default -> throw FileLimits.broken(file);
        };
    }

    static Refusal oldExcel(InputFile file) {
        return FileLimits.refuse(file.name(), Message.of("read.saveAsXlsx").with("format", "Excel 95"));
    }

    static Refusal unusable(InputFile file, String format) {
        return FileLimits.refuse(file.name(), Message.of("read.otherFormat").with("format", format));
    }

    private static Book zipped(InputFile file, Progress progress) throws Refusal {
        try {
            CappedZip zip = new CappedZip(file);
            if (zip.entry("content.xml") != null && zip.entry("mimetype") != null) {
                return OpenDocument.open(file, zip, progress);
            } else if (zip.entry("encrypted-package") != null) {
                throw FileLimits.locked(file);
            } else if (zip.entry("xl/workbook.bin") != null) {
                throw FileLimits.refuse(
                        file.name(), Message.of("read.saveAsXlsx").with("format", "Excel .xlsb"));
            } else if (zip.entry("word/document.xml") != null) {
                throw unusable(file, "Word");
            } else if (zip.entry("Index/Document.iwa") != null) {
                throw FileLimits.refuse(
                        file.name(), Message.of("read.saveAsXlsx").with("format", "Apple Numbers"));
            }
            return new XlsxBook(file, zip, progress);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Xml.refusal(file, e);
        }
    }

    private static Book textual(InputFile file, Progress progress) throws Refusal {
        DecodedText text = DecodedText.of(file, progress);
        String start = text.start().stripLeading();
        if (start.startsWith("<")) {
            return marked(file, text, progress);
        } else if (JSON.matcher(start).lookingAt()) {
            throw unusable(file, "JSON");
        } else if (start.startsWith("MIME-Version:")) {
            throw FileLimits.refuse(file.name(), Message.of("read.saveAsXlsx").with("format", "MHTML"));
        } else if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.(xls[xmb]|ods)")) {
            throw FileLimits.broken(file);
        }
        return new TextBook(file, text, progress);
    }

    private static Book marked(InputFile file, DecodedText text, Progress progress) throws Refusal {
        try {
            if (Pattern.compile("<(\\w+:)?Workbook\\b").matcher(text.start()).find()) {
                return new XmlSpreadsheet(file, Xml.parse(text.utf8(progress)), progress).read();
            } else if (text.start().contains("<office:document")) {
                return new OpenDocument(file, Xml.parse(text.utf8(progress)), progress).read();
            } else if (HTML.matcher(text.start()).find()) {
                return HtmlTables.read(file, text, progress);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Xml.refusal(file, e);
        }
        throw unusable(file, "XML");
    }
}
