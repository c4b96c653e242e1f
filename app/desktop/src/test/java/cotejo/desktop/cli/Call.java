package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line. */
record Call(int status, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = CommandLineApp.run(
                Stream.of(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                (source, language) -> out.write("window " + source));
        return new Call(status, out.toString(), err.toString());
    }

    List<String> lines() {
        assertThat(status).as(err).isZero();
        return out.lines().toList();
    }
}
