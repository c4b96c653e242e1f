package cotejo.store;

import cotejo.rules.sheet.Memory;
import org.jspecify.annotations.Nullable;

/**
 * How a case is read.
 *
 * @param memory nothing for a case that is read whole as it opens; else its rows are read as they are asked for
 */
record Manner(CaseFile.Supplement supplement, @Nullable Memory memory) {
    /** For a case that is only being written, so that it holds on to no rows. */
    static final Manner FILLING = new Manner(CaseFile.Supplement.NONE, Memory.NONE);
}
