/** Every reason, fault and warning that the controller can give. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.finding;

import org.jspecify.annotations.NullMarked;
