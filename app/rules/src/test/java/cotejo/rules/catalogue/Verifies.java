package cotejo.rules.catalogue;

/** Marks a test as the one worked out from the clause of some rules. */
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD)
public @interface Verifies {
    Rule[] value();
}
