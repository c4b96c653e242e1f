/** Generates the fictitious sample workbooks from a seed. */
@NullMarked
package cotejo.samples;

import org.jspecify.annotations.NullMarked;
