/** Self-contained HTML pages of tables and plots. */
@NullMarked
package io.sluice.cli.research.page;

import org.jspecify.annotations.NullMarked;
