package org.puiseux.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.saved.Document;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Value;
import org.puiseux.model.Vertex;

/** Writes JSON as a stream, on one line, and knows the shapes that all commands share. */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final OutputStream stream;
  private final JsonGenerator out;

  private Json(OutputStream stream) throws IOException {
    this.stream = stream;
    this.out = FACTORY.createGenerator(stream).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  /** The members of an object. */
  public interface Members {
    void write(Json json) throws IOException;
  }

  /** Writes one element of an array. */
  public interface Element<T> {
    void write(T element) throws IOException;
  }

  /** Writes a result: the schema, what it was computed from, and its own members. */
  public static void writeResult(OutputStream out, Members origin, Members members)
      throws IOException {
    writeLine(
        out,
        json -> {
          json.key("schema").number(Document.SCHEMA);
          origin.write(json);
          members.write(json);
        });
  }

  /** Writes one object and a line break, in UTF-8. The stream stays open. */
  public static void writeLine(OutputStream stream, Members members) throws IOException {
    writeObject(stream, members);
    stream.write('\n');
  }

  private static void writeObject(OutputStream stream, Members members) throws IOException {
    Json json = new Json(stream).beginObject();
    members.write(json);
    // After a failure the generator is not closed. Closing it would add the missing brackets, and
    // half a result would look whole.
    json.endObject().out.close();
  }

  /** An array of large objects, which are turned into text on several threads. */
  public Json objects(int count, int threads, IntFunction<Members> object) throws IOException {
    Work work = Work.sequential().withThreads(threads);
    beginArray();
    for (ByteArrayOutputStream text : work.map(count, i -> text(object.apply(i)))) {
      out.writeRawValue("");
      out.flush();
      text.writeTo(stream);
    }
    return endArray();
  }

  private static ByteArrayOutputStream text(Members members) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      writeObject(text, members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text;
  }

  /** Names the next value. */
  public Json key(String name) throws IOException {
    out.writeFieldName(name);
    return this;
  }

  public Json beginObject() throws IOException {
    out.writeStartObject();
    return this;
  }

  public Json endObject() throws IOException {
    out.writeEndObject();
    return this;
  }

  public Json beginArray() throws IOException {
    out.writeStartArray();
    return this;
  }

  public Json endArray() throws IOException {
    out.writeEndArray();
    return this;
  }

  /** A string, or null. */
  public Json string(@Nullable String text) throws IOException {
    out.writeString(text);
    return this;
  }

  /** A small integer. One that may exceed 2^53 goes as a string, so that no reader rounds it. */
  public Json number(long number) throws IOException {
    out.writeNumber(number);
    return this;
  }

  /** A measured quantity; null if it is not finite. */
  public Json number(double number) throws IOException {
    if (!Double.isFinite(number)) {
      return nothing();
    }
    out.writeNumber(number);
    return this;
  }

  public Json bool(boolean truth) throws IOException {
    out.writeBoolean(truth);
    return this;
  }

  /** A value that is valid JSON already. */
  public Json verbatim(String value) throws IOException {
    out.writeRawValue(value);
    return this;
  }

  /** The value null. */
  public Json nothing() throws IOException {
    out.writeNull();
    return this;
  }

  public <T> Json array(List<T> elements, Element<T> each) throws IOException {
    beginArray();
    for (T element : elements) {
      each.write(element);
    }
    return endArray();
  }

  /** An array of small integers. */
  public Json numbers(List<Integer> numbers) throws IOException {
    return array(numbers, out::writeNumber);
  }

  /** An exact decimal, as a string. */
  public Json decimal(BigDecimal number) throws IOException {
    return string(DecimalText.of(number));
  }

  /** A ball, or the string "infinity". */
  public Json value(Value value) throws IOException {
    return value instanceof Ball ball
        ? beginObject().ballMembers(ball).endObject()
        : string("infinity");
  }

  /** The members re, im and rad, inside an object that has others too. */
  public Json ballMembers(Ball ball) throws IOException {
    key("re").decimal(ball.re());
    key("im").decimal(ball.im());
    return key("rad").decimal(ball.rad());
  }

  /** A radius of convergence: a decimal string, or "infinity" if there is no bound. */
  public Json radius(Optional<BigDecimal> radius) throws IOException {
    return radius.isPresent() ? decimal(radius.get()) : string("infinity");
  }

  /** The vertices of a polygon, each as [power of y, power of x]. */
  public Json polygon(List<Vertex> vertices) throws IOException {
    return array(vertices, vertex -> beginArray().number(vertex.i()).number(vertex.j()).endArray());
  }

  public Json tree(PolygonTree tree) throws IOException {
    beginObject().key("polygon").polygon(tree.polygon());
    return key("edges").array(tree.edges(), this::edge).endObject();
  }

  private void edge(PolygonTree.Edge edge) throws IOException {
    beginObject().key("partition").numbers(edge.partition());
    key("children").array(edge.children(), this::tree).endObject();
  }

  /** The corners of a polyline. */
  public Json points(List<PlanePoint> points) throws IOException {
    return array(
        points,
        point ->
            beginObject().key("re").decimal(point.re()).key("im").decimal(point.im()).endObject());
  }
}
