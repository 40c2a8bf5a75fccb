/** Where item streams come from: memory, files and pipes. */
@NullMarked
package io.sluice.core.input;

import org.jspecify.annotations.NullMarked;
