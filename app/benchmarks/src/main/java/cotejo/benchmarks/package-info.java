/** Speed and memory, measured beside a peer. */
@NullMarked
package cotejo.benchmarks;

import org.jspecify.annotations.NullMarked;
