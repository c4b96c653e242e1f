/** The rules that Cotejo applies, each with its clause and its parameters. */
@NullMarked
package cotejo.rules.catalogue;

import org.jspecify.annotations.NullMarked;
