/** Mixed-integer programmes, and HiGHS in a child process. */
@NullMarked
package cotejo.dispatch.solver;

import org.jspecify.annotations.NullMarked;
