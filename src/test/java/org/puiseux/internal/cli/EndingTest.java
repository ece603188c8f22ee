package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puiseux.internal.cli.streams.OutputFile;

/** Runs that end early, and what they leave behind. */
class EndingTest {
  private static final String CATALAN = "x*y^2-y+1";

  @TempDir Path folder;

  @Test
  void outputReplacesAFileThroughALinkAndKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    assertEquals("", Cli.run("expand", "--output", link.toString(), CATALAN).text());
    assertEquals(Cli.run("expand", CATALAN).text(), Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(Set.of("link", "result"), names(folder));
  }

  @Test
  void aFailureAfterSomeOutputLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "old");
    try (OutputFile out = new OutputFile(file)) {
      out.write(new byte[100_000]);
    }
    Cli.run("expand", "--output", file.toString(), "y^^2").assertRefused(2, "^");
    assertEquals("old", Files.readString(file));
    assertEquals(Set.of("result"), names(folder));
  }

  @Test
  void outputNeverReplacesTheInput() throws IOException {
    String file = Files.writeString(folder.resolve("curve"), CATALAN).toString();
    Cli.run("expand", "--file", file, "--output", file).assertRefused(2, "replace the input");
    Cli.run("expand", "--output", folder.toString(), CATALAN).assertRefused(2, "folder");
    assertEquals(CATALAN, Files.readString(Path.of(file)));
  }

  @Test
  void timeoutSaysWhatToChange() throws IOException {
    String file = folder.resolve("result").toString();
    Cli.run("expand", "--timeout=0.05", "--order=20000", "--output", file, "y^3-y-x")
        .assertRefused(3, "timed out after 0.05 s");
    assertEquals(Set.of(), names(folder));
    assertEquals(
        Cli.run("expand", CATALAN).text(), Cli.run("expand", "--timeout=1e9", CATALAN).text());
  }

  @Test
  void runningOutOfMemorySaysWhatToChange() throws IOException {
    Path place = Files.createDirectory(folder.resolve("place"));
    ProcessBuilder builder =
        External.puiseux(
            "12m",
            "expand",
            "--digits=100000",
            "--order=100000",
            "--output=result",
            "y^3-y-x",
            "--at=0");
    Cli run = External.run(folder, "", builder.directory(place.toFile()));
    run.assertRefused(3, "JAVA_OPTS=-Xmx");
    assertEquals(1, run.err().lines().count(), run.err());
    assertEquals(Set.of(), names(place));
  }

  @Test
  void aClosedPipeIsQuiet() throws IOException {
    Path err = folder.resolve("stderr");
    Process process =
        External.puiseux("256m", "expand", "--digits=3000", "--order=20", "y^2-x^2+2")
            .redirectError(err.toFile())
            .start();
    assertEquals("y^2", new String(process.getInputStream().readNBytes(3), StandardCharsets.UTF_8));
    process.getInputStream().close();
    assertEquals(0, External.await(process));
    assertEquals("", Files.readString(err));
  }

  @Test
  void outputToAnOpenDescriptorAppends() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    ProcessBuilder builder = External.puiseux("64m", "expand", "--output=/dev/stdout", CATALAN);
    builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    assertEquals(0, External.await(builder.start()));
    assertEquals("earlier\n" + Cli.run("expand", CATALAN).text(), Files.readString(log));
  }

  @Test
  void aFullDiskIsReported() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Cli.run("expand", "--output", "/dev/full", CATALAN).assertRefused(2, "cannot write /dev/full");
  }

  static Set<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }
}
