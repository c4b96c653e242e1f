/** PRADIS: chances and draws. */
@NullMarked
package cotejo.desktop.pradis;

import org.jspecify.annotations.NullMarked;
