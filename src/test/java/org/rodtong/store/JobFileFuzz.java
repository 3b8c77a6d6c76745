package org.rodtong.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rodtong.fuzz.FuzzTarget;
import org.rodtong.qa.Transfers;

/** A job's file as bytes. Whatever is imported must be the job that was exported, unchanged. */
public final class JobFileFuzz implements FuzzTarget {
  private final Path folder;
  private final Map.Entry<Long, String> head;

  public JobFileFuzz(Path folder) {
    this.folder = folder;
    FormatTest.writeFormatOne(folder);
    try (Database database = Database.open(folder)) {
      new Jobs(database).read("W-1");
      head = database.ledger().head();
    }
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    Path file = folder.resolve("seed.rodtong");
    try (Database database = Database.open(folder)) {
      Transfers.exportJob(database, "W-1", file, Progress.NONE);
    }
    return List.of(Files.readAllBytes(file));
  }

  @Override
  public void read(byte[] input) throws IOException {
    Path file = Files.write(folder.resolve("job.rodtong"), input);
    try (Database database = Database.open(folder)) {
      try {
        assertThat(JobFile.read(database, file, Progress.NONE).job().name()).isEqualTo("W-1");
      } finally {
        assertThat(database.ledger().head()).isEqualTo(head);
      }
    }
  }
}
