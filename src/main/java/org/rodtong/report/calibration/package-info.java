/** A calibration in words and on paper: its certificate and its rig card. */
@NullMarked
package org.rodtong.report.calibration;

import org.jspecify.annotations.NullMarked;
