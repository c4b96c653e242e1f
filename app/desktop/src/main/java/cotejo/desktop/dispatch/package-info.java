/** The screen Despacho. */
@NullMarked
package cotejo.desktop.dispatch;

import org.jspecify.annotations.NullMarked;
