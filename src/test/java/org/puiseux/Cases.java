package org.puiseux;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/** Reads the reference cases of data/cases. */
public final class Cases {
  private static final Path FOLDER = Path.of("data", "cases");

  private Cases() {}

  public static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    }
  }

  public static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  public static JsonNode named(String name) throws IOException {
    return read(FOLDER.resolve(name + ".json"));
  }

  public static Curve curve(JsonNode reference) {
    Syntax syntax = Syntax.defaults();
    if (reference.hasNonNull("field")) {
      syntax = syntax.withField(reference.get("field").asText());
    }
    return Curve.parse(reference.get("curve").asText(), syntax);
  }

  public static PolygonTree tree(JsonNode json) {
    List<Vertex> polygon = new ArrayList<>();
    json.get("polygon").forEach(v -> polygon.add(new Vertex(v.get(0).asInt(), v.get(1).asInt())));
    List<PolygonTree.Edge> edges = new ArrayList<>();
    for (JsonNode edge : json.get("edges")) {
      List<Integer> partition = new ArrayList<>();
      List<PolygonTree> children = new ArrayList<>();
      edge.get("partition").forEach(k -> partition.add(k.asInt()));
      edge.get("children").forEach(child -> children.add(tree(child)));
      edges.add(new PolygonTree.Edge(partition, children));
    }
    return new PolygonTree(polygon, edges);
  }
}
