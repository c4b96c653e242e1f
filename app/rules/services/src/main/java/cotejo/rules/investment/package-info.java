/** The investments that consumers repay month by month: black start and AGC. */
@NullMarked
package cotejo.rules.investment;

import org.jspecify.annotations.NullMarked;
