package org.rodtong.driver;

/** A transaction that gave no answer to rely on. The message names the cause and the next step. */
final class LinkFailure extends Exception {
  /** What became of the request. */
  enum Kind {
    /** The device answered with an exception code, so the line is still in step. */
    REFUSED,

    /** The reply was missing or wrong, or the connection is gone. */
    BROKEN,

    /** The request never left, because "run off" took the line. */
    OVERTAKEN
  }

  private final Kind kind;

  LinkFailure(Kind kind, String message) {
    // These are expected and lie on the path to the dump valve, so they take no stack trace.
    super(message, null, false, false);
    this.kind = kind;
  }

  static LinkFailure broken(String message) {
    return new LinkFailure(Kind.BROKEN, message);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
