/** JMH benchmarks of the sketches, beside their peers. */
@NullMarked
package io.sluice.bench.sketches;

import org.jspecify.annotations.NullMarked;
