/** Streams whose passes run on Apache Spark. */
@NullMarked
package io.sluice.spark;

import org.jspecify.annotations.NullMarked;
