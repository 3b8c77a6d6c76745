/** The calculation sheet of an assessment. */
@NullMarked
package org.rodtong.report.assessment;

import org.jspecify.annotations.NullMarked;
