/** Hardware profiles, and the links that read sensors and write valves. */
@NullMarked
package org.rodtong.driver;

import org.jspecify.annotations.NullMarked;
