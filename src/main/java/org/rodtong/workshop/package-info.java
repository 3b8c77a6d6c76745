/** The technician's work: targets, the register of tongs and instruments, and calibrations. */
@NullMarked
package org.rodtong.workshop;

import org.jspecify.annotations.NullMarked;
