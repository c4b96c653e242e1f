/** The jobs that people come to do, the sheets of each, and its fictitious example. */
@NullMarked
package cotejo.workbooks.jobs;

import org.jspecify.annotations.NullMarked;
