/** Pulls on a test coupling, which serve calibration. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.coupling;

import org.jspecify.annotations.NullMarked;
