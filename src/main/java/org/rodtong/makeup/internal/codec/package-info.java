/** The stored forms of a trace and of a tong's memory. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.codec;

import org.jspecify.annotations.NullMarked;
