/** The command line on Spark. */
@NullMarked
package io.sluice.spark.cli;

import org.jspecify.annotations.NullMarked;
