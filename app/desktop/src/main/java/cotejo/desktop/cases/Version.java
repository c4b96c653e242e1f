package cotejo.desktop.cases;

import java.util.Objects;

/** The version of the running program. */
public final class Version {
    private Version() {}

    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "dev");
    }
}
