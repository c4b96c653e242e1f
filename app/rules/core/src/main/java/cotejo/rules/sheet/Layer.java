package cotejo.rules.sheet;

import java.util.List;
import java.util.Set;

/** A change, cut into blocks that are read only when a question needs them. */
public interface Layer {
    /** The programmes whose earlier rows it drops. */
    Set<Publication> replaced();

    /** Those of the rows that it puts. */
    Set<Publication> published();

    Set<Sheet> sheets();

    /** The same objects each time, since snapshots tell by them what they share. */
    List<Block> blocks(Sheet sheet);

    /** Its sheets, and their blocks, are in the order in which the change first names them. */
    static Layer of(Change change) {
        return new HeldLayer(change);
    }
}
