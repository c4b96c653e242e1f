package cotejo.rules.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;

/** Reads the data that ships inside the program. */
public final class Bundled {
    private Bundled() {}

    public static Map<String, String> properties(String name) {
        Properties properties = new Properties();
        try (InputStream in =
                requireNonNull(Bundled.class.getResourceAsStream("/cotejo/" + name + ".properties"), name)) {
            properties.load(new InputStreamReader(in, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.stringPropertyNames().stream().collect(toMap(key -> key, properties::getProperty));
    }
}
