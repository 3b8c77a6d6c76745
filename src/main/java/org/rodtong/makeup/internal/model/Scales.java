package org.rodtong.makeup.internal.model;

/**
 * The usual sizes of things on one rig, by which {@link TongFilter} knows what is a small change.
 *
 * @param slope of a joint just past its knee
 * @param flow the jaw's free speed with the lever fully open
 * @param unrest how much the tong does that the model leaves out: 1 for a tong that is not known
 * @param reliefDoubtNm how well a relief valve's setting is known; 0 if there is none
 * @param measuresTurn whether the rig has an encoder
 * @param studying whether the pull is over and known to be sound. Until then only the drag is
 *     learned, since a tong that is still being worked out could explain any joint away
 */
public record Scales(
    double slope,
    double flow,
    double noiseNm,
    double unrest,
    double reliefDoubtNm,
    boolean measuresTurn,
    boolean studying) {
  public Scales studying(double otherUnrest) {
    return new Scales(slope, flow, noiseNm, otherUnrest, reliefDoubtNm, measuresTurn, true);
  }
}
