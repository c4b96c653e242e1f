/** Fast reserve (RRa): NCC-8 8.2.4 and annex 8.3, under the 2013 and the 2021 text. */
@NullMarked
package cotejo.rules.fastreserve;

import org.jspecify.annotations.NullMarked;
