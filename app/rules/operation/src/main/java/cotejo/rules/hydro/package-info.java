/** The limits on hydro, wind, solar and hybrid plants (NCC-1 annex 1.2). */
@NullMarked
package cotejo.rules.hydro;

import org.jspecify.annotations.NullMarked;
