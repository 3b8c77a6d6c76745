/** The running loop, and the procedures that drive a tong through it. */
@NullMarked
package org.rodtong.station;

import org.jspecify.annotations.NullMarked;
