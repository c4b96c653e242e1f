package cotejo.rules.sheet;

import cotejo.rules.explain.Source;
import cotejo.rules.text.Sha256;

/** A file as it was handed to Cotejo. */
public final class InputFile {
    private final String name;
    private final byte[] content;
    private final String sha256;

    /** Keeps {@code content} without copying it, since it can be large; nobody may change it afterwards. */
    public InputFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
        this.sha256 = Sha256.of(content);
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }

    public String sha256() {
        return sha256;
    }

    public FileRecord asRecord() {
        return new FileRecord(name, sha256);
    }

    public Source sheet(String sheet) {
        return new Source(name, sha256, sheet);
    }
}
