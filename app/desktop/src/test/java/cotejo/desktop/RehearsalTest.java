package cotejo.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    /** In a checkout it fails in silence, and every command is then slower. */
    @Test
    void itsCommandsAndSamplesStillExist(@TempDir Path scratch) throws IOException {
        Rehearsal.runIn(scratch);

        assertThat(scratch.resolve("tablas")).isNotEmptyDirectory();
    }
}
