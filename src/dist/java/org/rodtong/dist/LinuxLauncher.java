package org.rodtong.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Installs bin/rodtong, with its options and its archive of preloaded classes (AppCDS). */
record LinuxLauncher(Path image, Path work) {
  /** Where bin/rodtong opens the folder of the libraries. */
  private static final String APP = "/proc/self/fd/9/";

  /** The archive is used only while each library has the time that it had, to the second. */
  private static final FileTime STAMP = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

  /** What the console loads. It cannot be traced, as a build may have no display. */
  private static final String CONSOLE =
      "(org/rodtong|javafx|com/sun/(javafx|glass|prism|marlin|pisces|scenario))/.*\\.class";

  void install(Path script, List<String> runtimeOptions) throws IOException {
    Path launcher = image.resolve("bin/rodtong");
    Tools.copy(script, launcher);
    Tools.run("chmod", "755", launcher);
    Files.deleteIfExists(app().resolve("rodtong.cfg"));
    Files.deleteIfExists(image.resolve("lib/libapplauncher.so"));

    List<String> classPath = new ArrayList<>();
    for (Path jar : Tools.jars(app())) {
      Files.setLastModifiedTime(jar, STAMP);
      classPath.add(jar.endsWith("rodtong.jar") ? 0 : classPath.size(), APP + jar.getFileName());
    }
    List<String> options = new ArrayList<>(runtimeOptions);
    // Moving the archive to a random address would read and rewrite all of it at every start.
    options.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
    options.addAll(List.of("-cp", String.join(":", classPath)));
    Files.write(app().resolve("rodtong.options"), options);

    Path list = Files.write(work.resolve("classes.txt"), classes());
    java(
        "-Xshare:dump",
        "-XX:SharedClassListFile=" + list,
        "-XX:SharedArchiveFile=" + APP + "rodtong.jsa");
  }

  private Set<String> classes() throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    lines.addAll(Files.readAllLines(image.resolve("lib/runtime/lib/classlist")));
    lines.addAll(trace("target", "--size", "3/4", "--grade", "D", "--json"));
    lines.addAll(trace("target", "--size", "19", "--yield", "700MPa", "--working-load", "65kN"));
    Path points = image.resolve("calibration/simulated-tong.csv");
    lines.addAll(trace("calibrate", "fit", points, "--tong", "T-1"));
    for (Path jar : Tools.jars(app())) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.matches(CONSOLE))
            .forEach(name -> lines.add(name.replaceFirst("\\.class$", "")));
      }
    }
    // picocli is Java 5 bytecode, which is left out of the archive if a lambda has linked it.
    lines.removeIf(line -> line.startsWith("@lambda-proxy ") && line.contains("picocli/"));
    return lines;
  }

  /** Runs a command, and returns the classes and lambdas that it loaded. */
  private List<String> trace(Object... command) throws IOException {
    Path list = work.resolve("traced.txt");
    Stream<Object> start =
        Stream.of(
            "-XX:DumpLoadedClassList=" + list, "org.rodtong.Main", "--data", work.resolve("data"));
    java(Stream.concat(start, Stream.of(command)).toArray());
    // Later JDKs number each list's lines, and the numbers of two lists would clash.
    return Files.readAllLines(list).stream()
        .filter(line -> !line.contains(" source: "))
        .map(line -> line.replaceFirst(" id: \\d+$", ""))
        .toList();
  }

  private void java(Object... args) throws IOException {
    Stream<Object> start =
        Stream.of(
            "sh",
            "-c",
            "exec 9<\"$0\"; exec \"$@\"",
            app(),
            image.resolve("lib/runtime/bin/java"),
            "@" + APP + "rodtong.options");
    Tools.run(Stream.concat(start, Stream.of(args)).toArray());
  }

  private Path app() {
    return image.resolve("lib/app");
  }
}
