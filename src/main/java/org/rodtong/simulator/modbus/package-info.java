/** Serves a simulated device's registers over Modbus TCP and RTU. */
@NullMarked
package org.rodtong.simulator.modbus;

import org.jspecify.annotations.NullMarked;
