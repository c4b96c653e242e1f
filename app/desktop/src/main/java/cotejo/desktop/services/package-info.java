/** Control de reservas and Otros servicios. */
@NullMarked
package cotejo.desktop.services;

import org.jspecify.annotations.NullMarked;
