package cotejo.store;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** 64 bits that tell whether some bytes are the ones that were written: their CRC-32 and CRC-32C, which cost next to nothing. */
final class Digest {
    private Digest() {}

    /** Never 0. */
    static long of(byte[] bytes) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        high.update(bytes);
        low.update(bytes);
        long digest = high.getValue() << Integer.SIZE | low.getValue();
        return digest == 0 ? 1 : digest;
    }
}
