/**
 * The assessments as both front ends run them: typed text in, a sheet out. Start at {@link
 * org.rodtong.assessor.Method}.
 */
@NullMarked
package org.rodtong.assessor;

import org.jspecify.annotations.NullMarked;
