package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java ignores a directive whose method has been renamed, and the program just gets slower. */
class CompilerDirectivesTest {
  private static final Path DIRECTIVES = Path.of("src/main/dist/lib/compiler-directives.json");
  private static final Path SOURCES = Path.of("src/main/java");

  static Set<String> patterns() throws IOException {
    JsonNode directives =
        JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build()
            .readTree(DIRECTIVES.toFile());
    Set<String> patterns = new TreeSet<>();
    for (String key : Set.of("match", "inline")) {
      for (JsonNode list : directives.findValues(key)) {
        list.forEach(pattern -> patterns.add(pattern.asText().replaceFirst("^[-+]", "")));
      }
    }
    return patterns;
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void theMethodExists(String pattern) throws IOException, ClassNotFoundException {
    int dot = pattern.lastIndexOf('.');
    Class<?> owner = Class.forName(className(pattern.substring(0, dot)));
    String name = pattern.substring(dot + 1);
    assertTrue(
        Stream.of(owner.getDeclaredMethods()).anyMatch(method -> method.getName().equals(name)),
        owner + " has no method " + name);
  }

  /** The full name of a class. A pattern that starts with a star is for a class of our own. */
  private static String className(String pattern) throws IOException {
    if (!pattern.startsWith("*/")) {
      return pattern.replace('/', '.');
    }
    try (Stream<Path> files = Files.walk(SOURCES)) {
      Path source =
          files
              .filter(file -> file.endsWith(pattern.substring(2) + ".java"))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no class matches " + pattern));
      return SOURCES.relativize(source).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
    }
  }
}
