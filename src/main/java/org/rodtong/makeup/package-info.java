/** The controller and the joint's verdict. Pure: no thread, clock or I/O. */
@NullMarked
package org.rodtong.makeup;

import org.jspecify.annotations.NullMarked;
