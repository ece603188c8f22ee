package org.puiseux.internal.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Syntax;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.streams.CurrentStage;
import org.puiseux.internal.cli.streams.LineBreaker;
import org.puiseux.internal.input.files.TextFiles;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.PointRow;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.internal.output.Printable;
import org.puiseux.internal.output.Reports;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Listener;

/** One run of a command: what the user gave, and where the result goes. */
public final class Call {
  private static final int BUFFER_BYTES = 1 << 15;
  private static final int KEPT_NOTES = 100;

  /** On a terminal, an equation of more lines than this is shortened. */
  private static final int EQUATION_LINES = 3;

  private final Arguments arguments;
  private final String format;
  private final InputStream in;
  private final OutputStream out;
  private final Writer text;
  private final CurrentStage listener;
  private final Json.Members origin;
  private final List<String> inputNotes = new ArrayList<>();
  private CurveInput.Parsing parsing = CurveInput.Parsing.ANEW;
  private Optional<Appendable> textBeside = Optional.empty();
  private int status;

  /** The origin adds members to the JSON header, to say where the curve came from. */
  public Call(
      Arguments arguments,
      String format,
      InputStream in,
      OutputStream out,
      Listener listener,
      Json.Members origin) {
    this.arguments = arguments;
    this.format = format;
    this.in = in;
    this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    this.listener = new CurrentStage(listener);
    this.text = new OutputStreamWriter(this.out, StandardCharsets.UTF_8);
    this.origin = origin;
  }

  /**
   * Sets what a request to {@code serve} has beyond a command line.
   *
   * @param curves gives the curves, which may be kept between requests
   * @param text gets the text for a reader beside the JSON, if that is wanted
   */
  public void serve(CurveInput.Parsing curves, Optional<Appendable> text) {
    parsing = curves;
    textBeside = text;
  }

  void perform(Command command) throws IOException {
    command.check(arguments);
    // No status line is shown while the user may be typing the input.
    listener.progress(Settings.inputs(arguments).contains("-") ? "" : "reading", 0, 0);
    command.run(this);
    text.flush();
  }

  public Arguments arguments() {
    return arguments;
  }

  /** One of the command's formats. */
  public String format() {
    return format;
  }

  /** The receiver of notes and progress. */
  public Listener listener() {
    return listener;
  }

  /** The stage that the work has reached. */
  String stage() {
    return listener.name();
  }

  /** The settings from the series, numeric and prime options, the threads and the seed. */
  public Options options() {
    return Settings.of(arguments).withListener(listener);
  }

  /** Reads the curve, and passes its notes on. Call it once. */
  public Curve curve() {
    return curve(syntax -> syntax);
  }

  /** The same, with a change to the syntax that the options give. */
  public Curve curve(UnaryOperator<Syntax> change) {
    return announced(
        CurveInput.read(arguments, change.apply(CurveInput.syntax(arguments)), in, parsing));
  }

  /** The same for a command about the whole plane curve, which keeps its vertical lines. */
  public Curve planeCurve() {
    return announced(
        CurveInput.read(arguments, CurveInput.syntax(arguments), in, parsing).withVerticalLines());
  }

  /** Reads the text as a closed form in place of a curve, and passes its notes on. Call it once. */
  public ClosedForm closedForm() {
    ClosedForm form = CurveInput.closedForm(arguments, in);
    listener.progress("working", 0, 0);
    form.remarks().forEach(note -> listener.note(OptionNames.text(note)));
    return form;
  }

  /** Reads the family of {@code --generic} in place of a curve. Call it once. */
  public CurveFamily family() {
    return CurveInput.family(arguments, in);
  }

  /** Passes on the notes of a curve that has just been read. */
  public Curve announced(Curve curve) {
    listener.progress("working", 0, 0);
    for (String note : OptionNames.notes(curve)) {
      listener.note(note);
    }
    return curve;
  }

  /** Passes on what was assumed about a point file, and keeps it for the header of the JSON. */
  public void note(PointRow.Note note) {
    String message = "line " + note.line() + ": " + note.message();
    listener.note(message);
    if (inputNotes.size() < KEPT_NOTES) {
      inputNotes.add(message);
    }
  }

  /** The points that --at, --at-root or --near choose; by default, all. */
  public Points points() {
    return Settings.points(arguments);
  }

  /** The decoded lines of a text file that the user named; - is standard input. */
  public TextLines lines(String name) {
    return TextFiles.open(name, in);
  }

  /** The bytes of a file that the user named; - is standard input. */
  public InputStream open(String name) {
    if (name.equals("-")) {
      return in;
    }
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      throw new InvalidInputException("cannot read " + name + ": it is a folder");
    }
    try {
      return Files.newInputStream(path);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + name + ": " + Failure.reason(e));
    }
  }

  /** The columns at which text wraps: those of --width, or else of the terminal; 0 for none. */
  public int width() {
    int width = arguments.integer(SharedOptions.WIDTH, terminalWidth());
    if (width < 0) {
      throw new InvalidInputException("--width cannot be negative: " + width);
    }
    return width;
  }

  /**
   * Java 17 cannot measure a terminal, so the launcher does. It is 0 if the result goes elsewhere.
   */
  private int terminalWidth() {
    boolean toFile = !arguments.text(SharedOptions.OUTPUT).orElse("-").equals("-");
    return toFile ? 0 : Integer.getInteger("puiseux.columns", 0);
  }

  private void writeText(Printable report) throws IOException {
    int width = width();
    Appendable lines = width == 0 ? text : new LineBreaker(text, width);
    if (width > 0 && terminalWidth() > 0 && report.heading().length() > EQUATION_LINES * width) {
      report.text(lines.append(report.shortHeading(width - 1)).append('\n'));
    } else {
      Reports.text(report, lines);
    }
  }

  /** Writes a document that has only one format. */
  public void print(String document) throws IOException {
    text.write(document);
  }

  /** Writes the result, in the format that was asked for. */
  public void write(Printable report) throws IOException {
    switch (format) {
      case "json" -> {
        listener.progress("writing", 0, 0);
        Printable whole = textBeside.isPresent() ? report.repeatable() : report;
        Reports.json(whole, out, origin, inputNotes);
        if (textBeside.isPresent()) {
          Reports.text(whole, textBeside.get());
        }
      }
      case "text" -> writeText(report);
      default -> report.format(format, text);
    }
  }

  /** Keeps the result, but ends with this status: some of the input could not be answered. */
  public void endWith(int exitStatus) {
    status = Math.max(status, exitStatus);
  }

  public int status() {
    return status;
  }
}
