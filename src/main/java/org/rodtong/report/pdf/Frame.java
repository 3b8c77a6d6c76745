package org.rodtong.report.pdf;

import org.rodtong.units.UnitSystem;

/**
 * What every page of a document carries.
 *
 * @param title at the top of each page, and in the file's properties
 * @param footer one line, beside the page number
 * @param simulated marks every page as SIMULATED
 * @param units chooses the paper: A4 for SI, and Letter for US units
 */
public record Frame(String title, String footer, boolean simulated, UnitSystem units) {}
