/** The entry point. */
@NullMarked
package org.rodtong;

import org.jspecify.annotations.NullMarked;
