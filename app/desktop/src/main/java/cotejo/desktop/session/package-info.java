/** The state of the window, which knows no controls, and the one thread on which slow work runs. */
@NullMarked
package cotejo.desktop.session;

import org.jspecify.annotations.NullMarked;
