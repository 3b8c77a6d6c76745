package org.rodtong.store;

import java.util.Objects;
import java.util.Optional;

/**
 * The place for what has been {@link Learned} of one tong in one gear. It is working state, not
 * evidence, so it is overwritten and stands outside the ledger. A simulated tong has its own.
 */
public final class LearnedStore {
  private static final String KEY = " WHERE tong = ? AND gear = ? AND simulated = ?";

  private final Sql sql;
  private final String tong;
  private final String gear;
  private final int simulated;

  public LearnedStore(Database database, String tong, String gear, boolean simulated) {
    this.sql = database.sql;
    this.tong = tong;
    this.gear = gear;
    this.simulated = simulated ? 1 : 0;
  }

  public Optional<Learned> load() {
    return sql.first(
        "SELECT version, bytes FROM learned" + KEY,
        row -> new Learned(row.getInt(1), Objects.requireNonNullElse(row.getBytes(2), new byte[0])),
        tong,
        gear,
        simulated);
  }

  public void save(Learned learned) {
    sql.update(
        "INSERT OR REPLACE INTO learned VALUES (?, ?, ?, ?, ?)",
        tong,
        gear,
        simulated,
        learned.version(),
        learned.bytes());
  }

  /** Returns whether there was anything to forget. */
  public boolean forget() {
    return sql.update("DELETE FROM learned" + KEY, tong, gear, simulated) > 0;
  }
}
