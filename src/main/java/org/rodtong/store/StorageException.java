package org.rodtong.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.rodtong.problem.BadInputException;
import org.sqlite.SQLiteErrorCode;

/** The log could not be read or written. What it held before is unharmed. */
public final class StorageException extends BadInputException {
  /** What went wrong, as far as a caller can act on it. */
  enum Cause {
    NO_ROOM,
    BUSY,
    DAMAGED,
    OTHER
  }

  private final Cause kind;

  StorageException(Cause kind, String message) {
    super(message);
    this.kind = kind;
  }

  StorageException(Cause kind, String message, Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  Cause kind() {
    return kind;
  }

  static StorageException of(Path file, SQLException problem) {
    SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(problem.getErrorCode() & 0xff);
    Cause kind =
        switch (code) {
          // SQLite reports a full disk as an I/O error if it strikes the write-ahead log's index.
          case SQLITE_FULL, SQLITE_IOERR -> Cause.NO_ROOM;
          case SQLITE_BUSY, SQLITE_LOCKED -> Cause.BUSY;
          case SQLITE_CORRUPT, SQLITE_NOTADB -> Cause.DAMAGED;
          default -> Cause.OTHER;
        };
    String message =
        switch (code) {
          case SQLITE_FULL -> "The disk that holds %s is full. Free some space and try again.";
          case SQLITE_IOERR ->
              "The disk that holds %s is full or failing. Free some space, or check the disk.";
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "Another program is writing to %s. Let it finish and try again.";
          case SQLITE_CORRUPT, SQLITE_NOTADB ->
              "%s is damaged, or is not a rodtong file. Keep it, and use another copy or a backup.";
          case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN ->
              "Cannot write to %s. Check that its disk has room and may be written to, or give"
                  + " another folder with --data.";
          default -> "Cannot use %s (%s). Check it with 'rodtong log verify'.";
        };
    return new StorageException(kind, String.format(message, file, problem.getMessage()), problem);
  }
}
