package org.puiseux.internal.output.tree;

import java.io.IOException;
import java.util.List;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Places;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/** The members of the result of {@code tree}. */
public final class TreeJson {
  private TreeJson() {}

  private interface TreeWriter<T> {
    void write(Json json, T tree) throws IOException;
  }

  public static void classical(Json json, List<SharedTree<PolygonTree>> groups) throws IOException {
    groups(json.key("rational").bool(false), groups, Json::tree);
  }

  public static void rational(Json json, List<SharedTree<RationalTree>> groups) throws IOException {
    groups(json.key("rational").bool(true), groups, TreeJson::rationalTree);
  }

  private static <T> void groups(Json json, List<SharedTree<T>> groups, TreeWriter<T> writer)
      throws IOException {
    json.key("groups").beginArray();
    for (SharedTree<T> group : groups) {
      json.beginObject().key("count").number(group.count()).key("places").beginArray();
      for (Places places : group.places()) {
        if (places.exact().isPresent() || places.polynomial().isPresent()) {
          places(json, places);
        }
      }
      writer.write(json.endArray().key("tree"), group.tree());
      json.endObject();
    }
    json.endArray();
  }

  private static void places(Json json, Places places) throws IOException {
    json.beginObject().key("count").number(places.count());
    json.key("exact").string(places.exact().orElse(null));
    json.key("polynomial").string(places.polynomial().orElse(null));
    json.key("balls").array(places.balls(), json::value).endObject();
  }

  private static void rationalTree(Json json, RationalTree tree) throws IOException {
    json.beginObject().key("polygon").polygon(tree.polygon()).key("edges").beginArray();
    for (RationalTree.Edge edge : tree.edges()) {
      json.beginObject().key("partition").numbers(edge.partition()).key("roots").beginArray();
      for (RationalTree.Root root : edge.roots()) {
        json.beginObject().key("k").number(root.multiplicity()).key("f").number(root.degree());
        rationalTree(json.key("child"), root.child());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }
}
