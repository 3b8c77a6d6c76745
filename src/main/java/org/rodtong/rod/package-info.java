/** Rod sizes, steel grades and the torque to which a joint is made up. Pure functions. */
@NullMarked
package org.rodtong.rod;

import org.jspecify.annotations.NullMarked;
