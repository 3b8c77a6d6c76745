/** The failures that are reported to the user in plain words. */
@NullMarked
package org.rodtong.problem;

import org.jspecify.annotations.NullMarked;
