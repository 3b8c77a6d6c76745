/** Which release this is. */
@NullMarked
package org.rodtong.release;

import org.jspecify.annotations.NullMarked;
