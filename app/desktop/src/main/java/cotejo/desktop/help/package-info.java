/** The manual and the glossary, offline. */
@NullMarked
package cotejo.desktop.help;

import org.jspecify.annotations.NullMarked;
