/**
 * The strength and life of rods, rotators, bonded heads and flexible shafts. Pure functions. What
 * is impossible is refused with an {@link org.rodtong.worksheet.InputException}.
 */
@NullMarked
package org.rodtong.assessment;

import org.jspecify.annotations.NullMarked;
