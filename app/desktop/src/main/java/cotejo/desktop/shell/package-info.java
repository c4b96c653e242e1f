/** The window around the screens, and the wiring of it all. */
@NullMarked
package cotejo.desktop.shell;

import org.jspecify.annotations.NullMarked;
