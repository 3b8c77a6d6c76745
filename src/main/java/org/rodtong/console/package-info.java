/** The graphical console, in English and Ukrainian. */
@NullMarked
package org.rodtong.console;

import org.jspecify.annotations.NullMarked;
