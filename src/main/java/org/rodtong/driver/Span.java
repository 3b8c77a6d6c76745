package org.rodtong.driver;

/** Consecutive addresses in one table of one Modbus unit. */
record Span(int unitId, Table table, int address, int count) {
  /** Returns the address after the last. */
  int end() {
    return address + count;
  }

  /** Returns whether one read can cover both, and no address that neither has. */
  boolean touches(Span other) {
    return sharesTableWith(other) && address <= other.end() && other.address <= end();
  }

  boolean overlaps(Span other) {
    return sharesTableWith(other) && address < other.end() && other.address < end();
  }

  boolean covers(Span other) {
    return sharesTableWith(other) && address <= other.address && other.end() <= end();
  }

  Span joinedWith(Span other) {
    int first = Math.min(address, other.address);
    return new Span(unitId, table, first, Math.max(end(), other.end()) - first);
  }

  private boolean sharesTableWith(Span other) {
    return unitId == other.unitId && table == other.table;
  }

  @Override
  public String toString() {
    return count == 1
        ? "%s %s of unit %s".formatted(table.noun(), address, unitId)
        : "%ss %s to %s of unit %s".formatted(table.noun(), address, end() - 1, unitId);
  }
}
