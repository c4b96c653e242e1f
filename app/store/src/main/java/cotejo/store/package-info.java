/** The case file: one H2 database that holds every import and edit, and the files that were imported. */
@NullMarked
package cotejo.store;

import org.jspecify.annotations.NullMarked;
