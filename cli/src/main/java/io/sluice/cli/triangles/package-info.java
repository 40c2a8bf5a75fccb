/** The command that counts triangles. */
@NullMarked
package io.sluice.cli.triangles;

import org.jspecify.annotations.NullMarked;
