/** Users' CSV and xlsx files. */
@NullMarked
package org.rodtong.table;

import org.jspecify.annotations.NullMarked;
