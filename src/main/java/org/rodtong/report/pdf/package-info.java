/** What every PDF is made of: the page frame, tables, plots and the place to sign. */
@NullMarked
package org.rodtong.report.pdf;

import org.jspecify.annotations.NullMarked;
