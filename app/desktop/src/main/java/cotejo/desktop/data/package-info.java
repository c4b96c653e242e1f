/** Datos: browsing and editing the inputs. */
@NullMarked
package cotejo.desktop.data;

import org.jspecify.annotations.NullMarked;
