/** Physical quantities: parsed, converted and formatted here, and SI inside. */
@NullMarked
package org.rodtong.units;

import org.jspecify.annotations.NullMarked;
