package org.rodtong.driver;

/** The four tables of a Modbus device. */
enum Table {
  INPUT("input register"),
  HOLDING("holding register"),
  COIL("coil"),
  DISCRETE("discrete input");

  private final String noun;

  Table(String noun) {
    this.noun = noun;
  }

  boolean holdsBits() {
    return this == COIL || this == DISCRETE;
  }

  boolean isWritable() {
    return this == COIL || this == HOLDING;
  }

  String noun() {
    return noun;
  }
}
