package org.rodtong.table;

/**
 * The most that a kind of file may hold. A larger file is refused before it is read.
 *
 * @param rows of data
 * @param megabytes on disk, of 1,000,000 bytes
 */
public record TableLimits(long rows, long megabytes) {
  long bytes() {
    return megabytes * 1_000_000;
  }
}
