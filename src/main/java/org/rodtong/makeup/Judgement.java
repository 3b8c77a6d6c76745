package org.rodtong.makeup;

/**
 * What came of a pull.
 *
 * @param memory for the next pull; a bad joint leaves what was learned as it was
 */
public record Judgement(JointResult result, Memory memory) {}
