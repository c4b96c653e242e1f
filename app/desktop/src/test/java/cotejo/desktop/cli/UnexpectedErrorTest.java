package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.cases.ErrorLog;
import cotejo.desktop.cases.Home;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnexpectedErrorTest {
    @Test
    void itIsLoggedAndToldWithoutItsStack() {
        StringWriter err = new StringWriter();
        String mark = UUID.randomUUID().toString();

        int status = CommandLineApp.run(
                new String[0], new PrintWriter(new StringWriter()), new PrintWriter(err), (source, language) -> {
                    throw new IllegalStateException(mark);
                });

        assertThat(status).isEqualTo(1);
        assertThat(err.toString())
                .contains("error inesperado", mark, "errors.log")
                .doesNotContain("\tat ");
        assertThat(ErrorLog.in(Home.folder())).content().contains(mark, "\tat ");
    }
}
