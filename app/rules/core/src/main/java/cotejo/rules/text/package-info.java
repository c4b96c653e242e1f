/** Messages as keys with named values, and their wording in Spanish and English. */
@NullMarked
package cotejo.rules.text;

import org.jspecify.annotations.NullMarked;
