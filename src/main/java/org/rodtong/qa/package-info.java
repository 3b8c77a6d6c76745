/** What is done with the record: tallies, searches, statistics and exports. */
@NullMarked
package org.rodtong.qa;

import org.jspecify.annotations.NullMarked;
