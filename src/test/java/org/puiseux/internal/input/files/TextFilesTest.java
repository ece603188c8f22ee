package org.puiseux.internal.input.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

class TextFilesTest {
  private static String read(byte[] bytes) {
    return TextFiles.read("-", new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithOrWithoutAMark(String encoding) {
    for (String text : List.of("y² − 𝑥\n\n# é\n", "−y\n", "y\n")) {
      for (String mark : List.of("", "\ufeff")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          assertEquals(
              text, read((mark + text.replace("\n", end)).getBytes(Charset.forName(encoding))));
        }
      }
    }
  }

  @Test
  void windows1252IsReadWhereUtf8Fails() {
    String text = "# Müller\ny² – 2·x³\u00a0× 3\n";
    assertEquals(text, read(text.getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void lastLineNeedsNoEnd() {
    assertEquals("y\n", read(new byte[] {'y'}));
    assertEquals("", read(new byte[0]));
  }

  @Test
  void errorsNameTheCause(@TempDir Path folder) throws IOException {
    Path binary = Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, 20, 0, 6, 1});
    Path cut = Files.write(folder.resolve("cut.txt"), new byte[] {-1, -2, 'y', 0, '-'});
    Map<Path, String> causes =
        Map.of(
            folder,
            "directory",
            folder.resolve("none"),
            "no such file",
            binary,
            "not a text file",
            cut,
            "within a character");
    causes.forEach(
        (path, cause) -> {
          String message =
              assertThrows(
                      InvalidInputException.class,
                      () -> TextFiles.read(path.toString(), InputStream.nullInputStream()))
                  .getMessage();
          assertTrue(message.contains(cause) && message.contains(path.toString()), message);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"x+", "x+x+x+x+x+x+x+x+\n"})
  void tooMuchTextIsRefused(String piece) {
    byte[] bytes =
        piece.repeat(InputLimits.CHARACTERS / piece.length() + 9).getBytes(StandardCharsets.UTF_8);
    assertThrows(LimitExceededException.class, () -> read(bytes));
  }
}
