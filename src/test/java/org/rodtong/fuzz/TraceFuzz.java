package org.rodtong.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.rodtong.makeup.Recording;

/** The trace in a job's file. The input is what lies under its compression and its checksum. */
final class TraceFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws IOException {
    try (InputStream stored = Recording.class.getResourceAsStream("trace-format-1.bin")) {
      stored.skipNBytes(1);
      return List.of(new InflaterInputStream(stored).readAllBytes());
    }
  }

  @Override
  public void read(byte[] input) throws IOException {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    stored.write(1);
    try (DeflaterOutputStream packed = new DeflaterOutputStream(stored)) {
      packed.write(input);
    }
    Recording recording = Recording.decode(stored.toByteArray());
    assertThat(Recording.decode(recording.encode()).curve()).isEqualTo(recording.curve());
  }
}
