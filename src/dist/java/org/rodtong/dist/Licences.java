package org.rodtong.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the libraries' licences and notices into one folder. */
final class Licences {
  private static final String NOTICE = "(?i).*(licen[cs]e|notice|/L?GPL-|/MPL-)[^/]*(?<!\\.class)";

  private Licences() {}

  /** Refuses a library that the manual's list leaves out. */
  static void collect(List<Path> jars, Path list, Path folder) throws IOException {
    String listed = Files.readString(list);
    Tools.copy(list, folder.resolve("README.md"));
    for (Path jar : jars) {
      String library = String.valueOf(jar.getFileName()).replaceFirst("-\\d.*", "");
      if (!listed.contains("`" + library + "`")) {
        throw new IOException("Add `%s` and its licence to %s.".formatted(library, list));
      }
      extract(jar, folder.resolve(library));
    }
    // For the libraries that carry no copy of their own.
    Tools.copy(folder.resolve("commons-csv/LICENSE.txt"), folder.resolve("Apache-2.0.txt"));
  }

  private static void extract(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().filter(one -> one.getName().matches(NOTICE)).toList()) {
        Path file = folder.resolve(entry.getName().replace("META-INF/", "").replace('/', '.'));
        Files.createDirectories(folder);
        try (InputStream text = zip.getInputStream(entry)) {
          Files.copy(text, file);
        }
      }
    }
  }
}
