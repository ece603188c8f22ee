package org.puiseux.internal.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.puiseux.model.InvalidInputException;

/** Opens the files that users name, with an error that says what is wrong. */
public final class TextFiles {
  private TextFiles() {}

  /** The whole text of a file, or of standard input if the path is "-". */
  public static String read(String path, InputStream standardInput) {
    try (TextLines lines = open(path, standardInput)) {
      return lines.rest();
    }
  }

  /** The lines of a file, or of standard input if the path is "-". Closing leaves that open. */
  public static TextLines open(String path, InputStream standardInput) {
    if (path.equals("-")) {
      return new TextLines(standardInput, "standard input", false);
    }
    try {
      return open(Path.of(path));
    } catch (InvalidPathException e) {
      throw new InvalidInputException("cannot read " + path + ": this is not a valid path");
    }
  }

  /** The lines of a file. */
  public static TextLines open(Path path) {
    if (Files.isDirectory(path)) {
      throw new InvalidInputException("cannot read '" + path + "': it is a directory");
    }
    try {
      return new TextLines(Files.newInputStream(path), path.toString(), true);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("cannot read " + path + ": there is no such file");
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("cannot read " + path + ": permission denied");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + path + ": " + e.getMessage());
    }
  }
}
