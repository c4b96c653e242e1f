package cotejo.rules.explain;

/** A numbered provision in one version of a norm. */
public record Clause(NormText text, String number) {
    @Override
    public String toString() {
        return text.norm() + " " + number;
    }
}
