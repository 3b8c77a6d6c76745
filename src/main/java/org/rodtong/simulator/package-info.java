/** A simulated tong, joint and operator. It shares no code or constant with the controller. */
@NullMarked
package org.rodtong.simulator;

import org.jspecify.annotations.NullMarked;
