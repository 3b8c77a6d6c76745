/** The job's report for the customer, and the statistics' charts. */
@NullMarked
package org.rodtong.report.job;

import org.jspecify.annotations.NullMarked;
