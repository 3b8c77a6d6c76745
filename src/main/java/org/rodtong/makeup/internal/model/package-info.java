/** The tong and what is learned of it. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.model;

import org.jspecify.annotations.NullMarked;
