/** What-ifs: overrides on a snapshot, and who gains or loses by them. */
@NullMarked
package cotejo.rules.scenario;

import org.jspecify.annotations.NullMarked;
