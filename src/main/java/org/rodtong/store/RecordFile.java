package org.rodtong.store;

import java.nio.file.Path;

/** A backup or a job's file that lies on disk, and that nothing is writing to. */
public final class RecordFile {
  private RecordFile() {}

  /** Returns whether one file has every record of another. An unreadable one may hold anything. */
  public static boolean holdsAllOf(Path newer, Path older) {
    try (Sql sql = Sql.openFrozen(newer)) {
      sql.update("ATTACH ? AS older", Sql.address(older) + "?mode=ro&immutable=1");
      return sql.number(
              "SELECT count(*) FROM (SELECT hash FROM older.entry EXCEPT SELECT hash FROM"
                  + " main.entry)")
          == 0;
    } catch (StorageException unreadable) {
      return false;
    }
  }
}
