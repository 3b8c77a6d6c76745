/** Samples and their history. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.signal;

import org.jspecify.annotations.NullMarked;
