/** A job: its string, its pulls and the rules for positions and card checks. Pure values. */
@NullMarked
package org.rodtong.job;

import org.jspecify.annotations.NullMarked;
