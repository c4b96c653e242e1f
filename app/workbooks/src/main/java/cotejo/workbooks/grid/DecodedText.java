package cotejo.workbooks.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A text file's characters. {@code assumed}: nothing in it named its encoding, and it is not UTF-8. */
record DecodedText(String text, boolean assumed) {
    private static final int BYTES_SAMPLED = 400;

    static DecodedText of(InputFile file) throws Refusal {
        byte[] bytes = file.content();
        Charset marked = marked(bytes);
        try {
            return checked(
                    file,
                    (marked == null ? UTF_8 : marked)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString(),
                    false);
        } catch (CharacterCodingException e) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            // UTF-8 letters among bytes that are not UTF-8 mean two files joined, which no one encoding reads.
            if (marked != null
                    || Pattern.compile("Ã[¡©\u00ad³º±‘]").matcher(western).find()) {
                throw FileLimits.refuse(file.name(), Message.of("read.mixedEncoding"));
            }
            return checked(file, western, true);
        }
    }

    private static DecodedText checked(InputFile file, String text, boolean assumed) throws Refusal {
        if (text.indexOf('\0') >= 0) {
            throw XlsxBook.broken(file);
        }
        return new DecodedText(StringUtils.stripEnd(StringUtils.stripStart(text, "\ufeff"), "\u001a"), assumed);
    }

    /** By its byte-order mark or, for UTF-16 with none, by the zero that pads each Latin letter. */
    private static @Nullable Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.equals("efbbbf")) {
            return UTF_8;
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
