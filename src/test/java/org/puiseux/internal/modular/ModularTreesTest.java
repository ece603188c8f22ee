package org.puiseux.internal.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.Vertex;

class ModularTreesTest {
  static Stream<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("data/cases"))) {
      return files.sorted().toList().stream();
    }
  }

  static PolygonTree tree(JsonNode json) {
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

  @ParameterizedTest
  @MethodSource("cases")
  void trees(Path file) throws IOException {
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    var locus =
        CriticalLocus.of(
            Curves.of(json.get("curve").asText(), json.get("field").textValue()),
            Work.sequential());
    for (PrimeChoice choice :
        List.of(
            new PrimeChoice.FirstGood(),
            new PrimeChoice.LasVegas(),
            new PrimeChoice.MonteCarlo(1))) {
      Work work = Work.sequential().withPrime(choice);
      Map<PolygonTree, Integer> want = new HashMap<>(), got = new HashMap<>();
      for (JsonNode p : json.get("points")) {
        if (p.get("x").isTextual())
          assertEquals(tree(p.get("tree")), ModularTrees.atInfinity(locus, work));
        else want.merge(tree(p.get("tree")), 1, Integer::sum);
      }
      for (TreeGroup g : ModularTrees.critical(locus, work))
        for (var t : g.trees()) got.merge(t, 1, Integer::sum);
      assertEquals(want, got);
      Genus g = RiemannHurwitz.genus(locus, work);
      if (json.has("components")) assertEquals(json.get("components").asInt(), g.components());
      if (json.hasNonNull("genus")) assertEquals(json.get("genus").asInt(), g.genus().getAsInt());
    }
  }
}
