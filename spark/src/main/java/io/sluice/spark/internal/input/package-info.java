/** Hadoop files, RDDs and DataFrames as records. */
@NullMarked
package io.sluice.spark.internal.input;

import org.jspecify.annotations.NullMarked;
