package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs, and the command line as a process of its own. */
public final class External {
  private static final int PATIENCE_SECONDS = 120;

  private External() {}

  /** Runs an installed program in a scratch folder. The test is skipped if it is absent. */
  public static Cli run(Path folder, String input, String... command) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))),
        command[0] + " is not installed");
    return run(folder, input, new ProcessBuilder(command));
  }

  /** Runs a process to its end, with its three streams as files of the scratch folder. */
  static Cli run(Path folder, String input, ProcessBuilder builder) {
    try {
      Path out = folder.resolve("stdout");
      Path err = folder.resolve("stderr");
      builder.redirectInput(Files.writeString(folder.resolve("stdin"), input).toFile());
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Cli(await(builder.start()), Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ProcessBuilder puiseux(String heap, String... words) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx" + heap, "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C");
    return builder;
  }

  static int await(Process process) {
    return process
        .onExit()
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .whenComplete((ended, failure) -> process.destroyForcibly())
        .join()
        .exitValue();
  }
}
