/** Runs a mergeable pass as a Spark job. */
@NullMarked
package io.sluice.spark.internal.run;

import org.jspecify.annotations.NullMarked;
