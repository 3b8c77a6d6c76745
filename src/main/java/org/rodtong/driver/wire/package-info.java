/** Sockets and serial ports as streams of bytes whose reads keep a deadline. */
@NullMarked
package org.rodtong.driver.wire;

import org.jspecify.annotations.NullMarked;
