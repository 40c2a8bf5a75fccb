/** Seeded hashing, the only source of randomness in Sluice. */
@NullMarked
package io.sluice.core.hash;

import org.jspecify.annotations.NullMarked;
