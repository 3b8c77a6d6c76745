/** Statistical process control, as in the NIST/SEMATECH e-Handbook, sections 6.1.6 and 6.3.2. */
@NullMarked
package org.rodtong.statistics;

import org.jspecify.annotations.NullMarked;
