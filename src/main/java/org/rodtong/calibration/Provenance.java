package org.rodtong.calibration;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When, where and by whom the points were taken. Whatever is null was not stated.
 *
 * @param source the name of the file or the profile that the points came from
 * @param traces the ids of the log's entries that hold the raw traces, if any were kept
 */
public record Provenance(
    LocalDate date,
    boolean simulated,
    String source,
    List<String> traces,
    @Nullable String technician,
    @Nullable String laboratory,
    @Nullable String note) {

  public Provenance {
    traces = List.copyOf(traces);
  }

  public static Provenance of(LocalDate date, boolean simulated, String source) {
    return new Provenance(date, simulated, source, List.of(), null, null, null);
  }
}
