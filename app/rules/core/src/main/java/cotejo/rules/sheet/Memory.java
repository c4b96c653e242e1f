package cotejo.rules.sheet;

import java.util.Optional;

/** Keeps texts from one run of this very program to the next. It may forget any of them. */
public interface Memory {
    Memory NONE = new Memory() {
        @Override
        public Optional<String> recall(String name) {
            return Optional.empty();
        }

        @Override
        public void keep(String name, String text) {}
    };

    /** {@code name} is a SHA-256 in hexadecimal. */
    Optional<String> recall(String name);

    void keep(String name, String text);
}
