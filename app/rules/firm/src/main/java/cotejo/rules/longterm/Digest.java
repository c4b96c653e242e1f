package cotejo.rules.longterm;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.text.Sha256;
import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The hash of a study's numbers. Each is cut to single precision, so that machines that differ in a last bit agree. */
final class Digest {
    private final Stream.Builder<byte[]> pieces = Stream.builder();

    void add(String name, double... numbers) {
        ByteBuffer values =
                ByteBuffer.allocate(1 + Float.BYTES * numbers.length).put((byte) 0);
        DoubleStream.of(numbers).forEach(number -> values.putFloat((float) number));
        pieces.add(name.getBytes(UTF_8)).add(values.array());
    }

    String finish() {
        return Sha256.of(pieces.build());
    }
}
