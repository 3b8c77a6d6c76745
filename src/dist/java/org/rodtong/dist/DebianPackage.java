package org.rodtong.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The .deb. jpackage's own would change the libraries' times, which disables the archive of
 * preloaded classes, and its scripts fail to install on a machine without a desktop.
 */
record DebianPackage(Path sources, Path root, String version) {
  static boolean canBeBuilt() {
    return Files.isExecutable(Path.of("/usr/bin/dpkg-deb"));
  }

  /** Lays out the files as they will be installed. */
  void arrange(Path image) throws IOException {
    Tools.run("cp", "-al", image, place("opt/rodtong"));
    link("usr/bin/rodtong", "/opt/rodtong/bin/rodtong");
    Tools.copy(image.resolve("docs/licences.md"), place("usr/share/doc/rodtong/copyright"));
    Tools.copy(sources.resolve("rodtong.desktop"), place("usr/share/applications/rodtong.desktop"));
    Files.writeString(
        place("usr/share/bash-completion/completions/rodtong"),
        Tools.run(image.resolve("bin/rodtong"), "completion", "--data", root.resolveSibling("data"))
            + "\n");

    Files.writeString(
        place("DEBIAN/control"),
        Files.readString(sources.resolve("control"))
            .replace("@VERSION@", version)
            .replace("@ARCHITECTURE@", Tools.run("dpkg", "--print-architecture"))
            .replace("@KILOBYTES@", Tools.run("du", "-sk", root).replaceFirst("\\s.*", ""))
            .replace("@GLIBC@", Tools.run("getconf", "GNU_LIBC_VERSION").replace("glibc ", "")));
    Tools.run("chmod", "-R", "a+rX,go-w", root);
  }

  void pack(Path out) throws IOException {
    // xz, the default, takes several times as long.
    Tools.run("dpkg-deb", "--root-owner-group", "-Zgzip", "-z3", "--build", root, out);
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(place(name), Path.of(target));
  }

  private Path place(String name) throws IOException {
    Path path = root.resolve(name);
    Files.createDirectories(path.getParent());
    return path;
  }
}
