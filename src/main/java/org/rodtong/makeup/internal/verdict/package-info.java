/** The judgement of a finished pull. Not offered to users' programs. */
@NullMarked
package org.rodtong.makeup.internal.verdict;

import org.jspecify.annotations.NullMarked;
