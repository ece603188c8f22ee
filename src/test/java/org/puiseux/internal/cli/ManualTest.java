package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of the README and the manual print what the pages say. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Path TUTORIAL = Path.of("docs", "tutorial.md");
  private static final Pattern COMMAND =
      Pattern.compile("(?ms)^\\$ puiseux (.*?)\n(.*?)(?=^```|^\\$ )");
  private static final Pattern PROGRAM =
      Pattern.compile("(?ms)^```java\n(.*?)^```\n\n```text\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([\\w./-]+)[#)]");
  private static final String FRAME =
      """
      import java.math.*;
      import java.util.*;
      import org.apfloat.*;
      import org.puiseux.*;
      import org.puiseux.format.*;
      import org.puiseux.model.*;

      public class Example {
        public static void run(java.io.PrintStream out) throws Exception {
          %s
        }
      }
      """;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(README), files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Object[]> commands() throws IOException {
    return examples(COMMAND, pages());
  }

  static List<Object[]> programs() throws IOException {
    return examples(PROGRAM, List.of(README, TUTORIAL, Path.of("docs", "api.md")));
  }

  private static List<Object[]> examples(Pattern pattern, List<Path> pages) throws IOException {
    List<Object[]> examples = new ArrayList<>();
    for (Path page : pages) {
      pattern
          .matcher(Files.readString(page))
          .results()
          .forEach(found -> examples.add(new Object[] {found.group(1), found.group(2)}));
    }
    return examples;
  }

  /** A last line of dots stands for the rest of the output. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void commandPrintsWhatIsShown(String command, String shown) {
    Cli run = Cli.run(Rehearsal.words(command).toArray(String[]::new));
    String printed = (run.err() + run.out()).strip();
    String expected = shown.strip();
    if (expected.endsWith("\n...")) {
      printed = printed.substring(0, Math.min(printed.length(), expected.length() - 3)) + "...";
    }
    assertEquals(expected, printed);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("programs")
  void programPrintsWhatIsShown(String program, String shown, @TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    Path source = folder.resolve("Example.java");
    Files.writeString(source, FRAME.formatted(program.replace("System.out", "out")));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
    }
    assertEquals(shown.lines().toList(), printed.toString(StandardCharsets.UTF_8).lines().toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1));
    }
  }
}
