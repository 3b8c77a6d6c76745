/** The command line. It parses and prints, and holds no engineering. */
@NullMarked
package org.rodtong.cli;

import org.jspecify.annotations.NullMarked;
