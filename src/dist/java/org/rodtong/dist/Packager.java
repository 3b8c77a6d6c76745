package org.rodtong.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes the application's folder with its own runtime, and packs it for this system. */
public final class Packager {
  /** Those that jdeps finds in use, and the code pages of users' files, which it cannot see. */
  private static final String MODULES =
      "java.desktop,java.logging,java.sql,java.xml,jdk.charsets,jdk.unsupported";

  private static final List<String> SHIPPED =
      List.of("README.md", "docs", "calibration", "hardware-profiles");

  private final Path project;
  private final String version;
  private final Path out;
  private final Path work;
  private final String system;

  private Packager(Path project, String version) {
    this.project = project;
    this.version = version;
    out = project.resolve("target/dist");
    work = project.resolve("target/dist-work");
    system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst(" .*", "");
  }

  /** Takes the project's folder, its version, its jar and the class path of its libraries. */
  public static void main(String[] args) {
    try {
      new Packager(Path.of(args[0]), args[1]).build(Path.of(args[2]), args[3]);
    } catch (IOException problem) {
      System.err.println("The package could not be built. " + problem);
      System.exit(1);
    }
  }

  private void build(Path jar, String libraries) throws IOException {
    if (!List.of("linux", "windows").contains(system)) {
      throw new IOException("Packages are built on Linux and on Windows only.");
    }
    Tools.delete(out);
    Tools.delete(work);
    Files.createDirectories(out);
    Path input = work.resolve("input");
    for (String library : libraries.split(File.pathSeparator, -1)) {
      if (library.endsWith(".jar") && !Path.of(library).equals(jar)) {
        Tools.copy(Path.of(library), input.resolve(Path.of(library).getFileName()));
      }
    }
    Path licences = work.resolve("licences");
    Licences.collect(Tools.jars(input), project.resolve("docs/licences.md"), licences);
    Tools.copy(jar, input.resolve("rodtong.jar"));

    Path image = image(input);
    Files.move(licences, image.resolve("licences"));
    for (String name : SHIPPED) {
      Tools.copy(project.resolve(name), image.resolve(name));
    }
    if (system.equals("linux")) {
      packForLinux(image);
    } else {
      packForWindows(image);
    }
    Tools.tree(out).stream().skip(1).forEach(file -> System.out.println("Built " + file));
  }

  /** jpackage runs jlink. */
  private Path image(Path input) throws IOException {
    List<String> args = new ArrayList<>(List.of("--type", "app-image", "--name", "rodtong"));
    args.addAll(List.of("--app-version", version.replaceFirst("-.*", "")));
    args.addAll(List.of("--input", input.toString(), "--dest", work.toString()));
    args.addAll(List.of("--main-jar", "rodtong.jar", "--main-class", "org.rodtong.Main"));
    args.addAll(List.of("--add-modules", MODULES));
    args.addAll(List.of("--jlink-options", "--no-header-files --no-man-pages"));
    for (String option : runtimeOptions()) {
      args.addAll(List.of("--java-options", option));
    }
    if (system.equals("linux")) {
      Path icon = project.resolve("src/main/resources/org/rodtong/console/icon.png");
      args.addAll(List.of("--icon", icon.toString()));
    } else {
      args.add("--win-console");
    }
    Tools.jdk("jpackage", args);
    return Files.move(work.resolve("rodtong"), work.resolve("rodtong-" + version));
  }

  private List<String> runtimeOptions() throws IOException {
    return Files.readAllLines(project.resolve(".mvn/runtime.options")).stream()
        .filter(line -> line.startsWith("-"))
        .toList();
  }

  private void packForLinux(Path image) throws IOException {
    Path sources = project.resolve("src/dist/linux");
    new LinuxLauncher(image, work).install(sources.resolve("rodtong"), runtimeOptions());
    // Whatever the builder's umask, any user can run it.
    Tools.run("chmod", "-R", "u+w,a+rX,go-w", image);
    DebianPackage debian = new DebianPackage(sources, work.resolve("deb"), version);
    if (DebianPackage.canBeBuilt()) {
      debian.arrange(image);
    } else {
      System.out.println("There is no dpkg-deb here, so the .deb is left out.");
    }
    // Compressing takes the longest, so both are compressed at once.
    Process tar =
        Tools.start(
            "tar",
            "--owner=0",
            "--group=0",
            "-I",
            "gzip -3",
            "-cf",
            archive(".tar.gz"),
            "-C",
            work,
            image.getFileName());
    try {
      if (DebianPackage.canBeBuilt()) {
        debian.pack(out);
      }
    } finally {
      Tools.finish("tar", tar);
    }
  }

  private void packForWindows(Path image) throws IOException {
    // Only the JDK's own classes can be preloaded here from a folder that may be moved.
    Path options = project.resolve(".mvn/runtime.options");
    Tools.run(image.resolve("runtime/bin/java.exe"), "@" + options, "-Xshare:dump");
    String folder = String.valueOf(image.getFileName());
    Tools.jdk("jar", List.of("-cMf", archive(".zip").toString(), "-C", work.toString(), folder));
  }

  private Path archive(String ending) {
    String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
    return out.resolve("rodtong-%s-%s-%s%s".formatted(version, system, processor, ending));
  }
}
