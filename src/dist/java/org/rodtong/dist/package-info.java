/** Builds the offline packages, for {@code mvn -Pdist package}. It is no part of them. */
@NullMarked
package org.rodtong.dist;

import org.jspecify.annotations.NullMarked;
