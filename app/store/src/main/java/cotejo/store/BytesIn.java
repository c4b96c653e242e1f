package cotejo.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link BytesOut} wrote. */
final class BytesIn {
    private final byte[] bytes;
    private int position;

    BytesIn(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    int count() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    int signed() {
        int number = count();
        return (number >>> 1) ^ -(number & 1);
    }

    long bits() {
        long bits = 0;
        for (int index = 0; index < Long.BYTES; index++) {
            bits = bits << Byte.SIZE | (bytes[position++] & 0xFF);
        }
        return bits;
    }

    double number() {
        return Double.longBitsToDouble(bits());
    }

    double[] numbers(int count) {
        double[] numbers = new double[count];
        ByteBuffer.wrap(bytes, position, count * Double.BYTES).asDoubleBuffer().get(numbers);
        position += count * Double.BYTES;
        return numbers;
    }

    byte[] bytes() {
        return Arrays.copyOfRange(bytes, skipBytes(), position);
    }

    String text() {
        int start = skipBytes();
        return new String(bytes, start, position - start, StandardCharsets.UTF_8);
    }

    /** Returns where they begin. */
    int skipBytes() {
        int length = count();
        position += length;
        return position - length;
    }

    <T> List<T> list(Supplier<T> reading) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reading.get());
        }
        return items;
    }
}
