/**
 * The inputs and results of an assessment as plain data. Every text is a key, which {@link Wording}
 * puts into a language.
 */
@NullMarked
package org.rodtong.worksheet;

import org.jspecify.annotations.NullMarked;
