package org.rodtong.store;

/** What the controller has learned of a tong, in a form that only the controller reads. */
public final class Learned {
  private final int version;
  private final byte[] bytes;

  public Learned(int version, byte[] bytes) {
    this.version = version;
    this.bytes = bytes.clone();
  }

  public int version() {
    return version;
  }

  public byte[] bytes() {
    return bytes.clone();
  }
}
