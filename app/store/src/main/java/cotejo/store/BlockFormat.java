package cotejo.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * The bytes of a block, deflated: its publication, its columns by name, and its removed and put rows. Each cell is a value and
 * an origin, and each of those begins with one of these tags.
 */
final class BlockFormat {
    static final int NONE = 0;

    static final int NUMBER = 1;
    static final int PROFILE = 2;
    static final int NEW_TEXT = 3;

    /** This tag and those above it name the texts that the column has had, in order. */
    static final int FIRST_KNOWN_TEXT = 4;

    /** The origin of the same column in the row before. */
    static final int SAME_ORIGIN = 1;

    static final int EDITED = 2;
    static final int CELL = 3;
    static final int CELLS = 4;

    private BlockFormat() {}

    static byte[] deflate(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.writeBytes(
                ByteBuffer.allocate(Integer.BYTES).putInt(plain.length).array());
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(plain);
            deflater.finish();
            for (byte[] piece = new byte[16_384]; !deflater.finished(); ) {
                packed.write(piece, 0, deflater.deflate(piece));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    static byte[] inflate(byte[] packed) {
        byte[] plain = new byte[ByteBuffer.wrap(packed).getInt()];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed, Integer.BYTES, packed.length - Integer.BYTES);
            inflater.inflate(plain);
            return plain;
        } catch (DataFormatException e) {
            throw new IllegalStateException("A block is checked before it is read", e);
        } finally {
            inflater.end();
        }
    }
}
