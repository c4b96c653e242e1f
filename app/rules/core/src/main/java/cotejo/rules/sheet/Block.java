package cotejo.rules.sheet;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What one revision does to one place of one sheet. Its label says enough to tell, without reading it, whether it is needed. */
public interface Block {
    Sheet sheet();

    Label label();

    /** It replaces no programme, and puts its rows in key order. Throws {@link Unreadable} if its case cannot give it. */
    Change read();

    /**
     * What is known of a block that has not been read.
     *
     * @param rows how many it leaves on an empty place; {@link #UNCOUNTED} if it removes any, or if only reading it tells
     * @param roster in a sheet that has one, which of its case's {@link Row#codes} it has
     * @param digest of all that it holds; 0 for one that is in no case file
     */
    record Label(
            Place place, Reach reach, int rows, @Nullable BitSet roster, long digest) {
        public static final int UNCOUNTED = -1;
    }
}
