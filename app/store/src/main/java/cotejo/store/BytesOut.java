package cotejo.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the bytes that {@link BytesIn} reads: whole numbers in seven bits to a byte, the low ones first, and texts in UTF-8. */
final class BytesOut {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    /** Short if it is small and not negative. */
    BytesOut count(int number) {
        ByteBuffer room = room(Integer.BYTES + 1);
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            room.put((byte) (rest | 0x80));
        }
        room.put((byte) rest);
        return this;
    }

    /** Short if it is near 0. */
    BytesOut signed(int number) {
        return count((number << 1) ^ (number >> 31));
    }

    BytesOut bits(long bits) {
        room(Long.BYTES).putLong(bits);
        return this;
    }

    BytesOut number(double number) {
        return bits(Double.doubleToLongBits(number));
    }

    BytesOut bytes(byte[] bytes) {
        count(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    BytesOut text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    <T> BytesOut list(Collection<T> items, Consumer<T> writing) {
        count(items.size());
        items.forEach(writing);
        return this;
    }

    byte[] toArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), buffer.position() + bytes))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
