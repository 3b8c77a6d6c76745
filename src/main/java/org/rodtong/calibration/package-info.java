/** From measured points to a tong's pressure-to-torque curve. Pure functions. */
@NullMarked
package org.rodtong.calibration;

import org.jspecify.annotations.NullMarked;
