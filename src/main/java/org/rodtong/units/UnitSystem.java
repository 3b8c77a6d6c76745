package org.rodtong.units;

/** The units in which results are shown. */
public enum UnitSystem {
  SI,
  US
}
