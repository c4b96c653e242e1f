package cotejo.desktop;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** Standard output, on which a reader that has had enough, as {@code head} has, is no failure. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE = 0xF000;
    private static final Set<Integer> PIPE_OR_SOCKET = Set.of(0x1000, 0xC000);

    /** Windows tells of a closed pipe only in words, and in the user's language. */
    private static final Pattern OF_A_PIPE = Pattern.compile("(?i)pipe|canalizaci|tuber");

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean unread;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!unread) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            unread = OF_A_PIPE.matcher(String.valueOf(e.getMessage())).find() || isAPipe();
            if (!unread) {
                throw e;
            }
        }
    }

    private static boolean isAPipe() {
        try {
            return PIPE_OR_SOCKET.contains(
                    (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE);
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
