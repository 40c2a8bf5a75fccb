/** What every part of Sluice shares. */
@NullMarked
package io.sluice.core;

import org.jspecify.annotations.NullMarked;
