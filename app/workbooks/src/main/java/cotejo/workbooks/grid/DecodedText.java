package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A text file's characters, decoded as they are read, since a copy of a large file would not fit beside it. */
final class DecodedText {
    private static final int BYTES_SAMPLED = 400;
    private static final int CHARACTERS_SAMPLED = 1 << 16;
    private static final int CHUNKS_BETWEEN_REPORTS = 200;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Spanish letters in UTF-8, as Windows-1252 shows them. */
    private static final Pattern TWICE_ENCODED = Pattern.compile("Ã[¡©\u00ad³º±‘]");

    private final InputFile file;
    private final Charset charset;
    private String start = "";
    private long lines;

    private DecodedText(InputFile file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    static DecodedText of(InputFile file, Progress progress) throws Refusal {
        Charset marked = marked(file.content());
        DecodedText text = new DecodedText(file, marked == null ? StandardCharsets.UTF_8 : marked);
        if (text.scan(progress)) {
            return text;
        }
        // UTF-8 letters among bytes that are not UTF-8 mean two files joined, which no one encoding reads.
        DecodedText western = new DecodedText(file, WESTERN);
        if (marked != null || !western.scan(progress)) {
            throw FileLimits.refuse(file.name(), Message.of("read.mixedEncoding"));
        }
        return western;
    }

    /** Enough of it to tell its format and its separator. */
    String start() {
        return start;
    }

    long lines() {
        return lines;
    }

    List<Problem> notices() {
        return charset.equals(WESTERN)
                ? FileLimits.refuse(file.name(), Message.of("read.windows1252")).problems()
                : List.of();
    }

    /** Without its byte-order marks, or the character with which DOS ended a file. */
    Reader reader() throws IOException {
        byte[] bytes = file.content();
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == '\u001a') {
            end--;
        }
        CharsetDecoder decoder = charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
        PushbackReader reader =
                new PushbackReader(new InputStreamReader(new ByteArrayInputStream(bytes, 0, end), decoder));
        int first = reader.read();
        while (first == '\ufeff') {
            first = reader.read();
        }
        if (first >= 0) {
            reader.unread(first);
        }
        return reader;
    }

    /** For an XML parser: from the root element, since the declaration may name an encoding that the file does not have. */
    InputStream utf8(Progress progress) throws IOException {
        Reader reader = reader();
        Matcher declaration = Pattern.compile("\\s*(<\\?xml\\s[^>]*>)?").matcher(start);
        IOUtils.skipFully(reader, declaration.lookingAt() ? declaration.end() : 0);
        return new WatchedStream(
                ReaderInputStream.builder()
                        .setReader(reader)
                        .setCharset(StandardCharsets.UTF_8)
                        .get(),
                file.name(),
                progress);
    }

    /** Whether all of it decodes. */
    private boolean scan(Progress progress) throws Refusal {
        char[] buffer = new char[CHARACTERS_SAMPLED];
        try (Reader reader = reader()) {
            int count = IOUtils.read(reader, buffer);
            for (int chunk = 1; count > 0; chunk++, count = IOUtils.read(reader, buffer)) {
                String text = new String(buffer, 0, count);
                start = chunk == 1 ? text : start;
                lines += StringUtils.countMatches(text, '\n');
                if (text.indexOf('\0') >= 0) {
                    throw FileLimits.broken(file);
                } else if (charset.equals(WESTERN)
                        && TWICE_ENCODED.matcher(text).find()) {
                    return false;
                } else if (chunk % CHUNKS_BETWEEN_REPORTS == 0) {
                    progress.report(Message.of("read.file").with("file", file.name()));
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** By its byte-order mark or, for UTF-16 with none, by the zero that pads each Latin letter. */
    private static @Nullable Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.equals("efbbbf")) {
            return StandardCharsets.UTF_8;
        } else if (start.startsWith("fffe") || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean mostlyZero(byte[] bytes, int first) {
        int sampled = Math.min(bytes.length, BYTES_SAMPLED);
        return IntStream.iterate(first, index -> index < sampled, index -> index + 2)
                        .filter(index -> bytes[index] == 0)
                        .count()
                > sampled / 4;
    }
}
