/** Documents for people: reports, certificates and cards. */
@NullMarked
package org.rodtong.report;

import org.jspecify.annotations.NullMarked;
