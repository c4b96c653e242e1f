/** NCC-8 A.8.1.1.7 e: how closely units follow the automatic generation control. */
@NullMarked
package cotejo.rules.agc;

import org.jspecify.annotations.NullMarked;
