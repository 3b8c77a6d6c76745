package org.rodtong.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that is yet to be appended to the {@link Ledger}. */
public final class Draft {
  final String kind;
  final String subject;
  final int version;
  final String json;
  @Nullable String cites;
  byte @Nullable [] attachment;
  Instant time = Instant.now();

  /**
   * Starts an entry, dated now.
   *
   * @param kind a lasting name, such as {@code calibration}
   * @param subject what the entry is about, such as a tong's name
   * @param version of this kind's body, counted from 1
   */
  public Draft(String kind, String subject, int version, JsonNode body) {
    this.kind = kind;
    this.subject = subject;
    this.version = version;
    this.json = body.toString();
  }

  /**
   * Names the entry that this one rests on, as a verification does its calibration. A job's export
   * takes along the calibrations that its pulls cite, what those cite, and what cites them.
   */
  public Draft citing(String id) {
    cites = id;
    return this;
  }

  public Draft attaching(byte[] bytes) {
    attachment = bytes.clone();
    return this;
  }

  public Draft at(Instant instant) {
    time = instant;
    return this;
  }
}
