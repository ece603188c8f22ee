package org.puiseux.internal.input.saved;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;
import org.puiseux.model.Infinity;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Term;
import org.puiseux.model.Value;
import org.puiseux.model.Vertex;

/** Reads the members of "points". Keys come in any order, and unknown ones are passed over. */
final class ExpansionReader {
  private final JsonInput in;

  ExpansionReader(JsonInput in) {
    this.in = in;
  }

  Expansion expansion() throws IOException {
    Value x = null;
    List<BigDecimal> radius = null;
    PolygonTree tree = null;
    List<Branch> branches = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "x" -> x = value();
        case "radius" -> radius = in.isInfinity() ? List.of() : List.of(radius());
        case "tree" -> tree = tree();
        case "branches" -> branches = in.list(this::branch);
        default -> {}
      }
    }
    return new Expansion(
        in.required(x, "x"),
        in.required(radius, "radius").stream().findFirst(),
        in.required(tree, "tree"),
        in.required(branches, "branches"));
  }

  private Value value() throws IOException {
    in.require(in.isObject() || in.isInfinity(), "a ball or \"infinity\"");
    return in.isObject() ? term(0).coefficient() : Infinity.INSTANCE;
  }

  private BigDecimal radius() throws IOException {
    BigDecimal radius = in.decimal();
    in.require(radius.signum() > 0, "a positive radius");
    return radius.stripTrailingZeros();
  }

  private Branch branch() throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    List<Term> terms = null;
    Value radius = null;
    List<Ball> limitedBy = List.of();
    Boolean unprovedTie = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "ramification", "regularity", "order" -> numbers.put(key, in.integer());
        case "terms" -> terms = in.list(() -> term(null));
        case "convergence" -> radius = value();
        case "limited_by" -> limitedBy = in.list(() -> term(0).coefficient());
        case "unproved_tie" -> unprovedTie = in.bool();
        default -> {}
      }
    }
    // A file without the key is from a version that proved no ties.
    boolean unproved = unprovedTie == null ? limitedBy.size() > 1 : unprovedTie;
    Branch branch =
        new Branch(
            member(numbers, "ramification"),
            member(numbers, "regularity"),
            member(numbers, "order"),
            in.required(terms, "terms"),
            radius == null
                ? Optional.empty()
                : Optional.of(new Convergence(radius, limitedBy, unproved)));
    in.require(branch.ramification() > 0, "a positive ramification");
    long previous = Long.MIN_VALUE;
    for (Term term : branch.terms()) {
      in.require(previous < term.k() && term.k() < branch.order(), "rising k below the order");
      previous = term.k();
    }
    return branch;
  }

  /** A ball with its "k", which it need not have if one is supplied. */
  private Term term(@Nullable Integer suppliedK) throws IOException {
    Map<String, BigDecimal> parts = new HashMap<>();
    Integer k = suppliedK;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "re", "im", "rad" -> parts.put(key, in.decimal());
        case "k" -> k = in.integer();
        default -> {}
      }
    }
    Ball ball = new Ball(member(parts, "re"), member(parts, "im"), member(parts, "rad"));
    return new Term(in.required(k, "k"), ball);
  }

  private PolygonTree tree() throws IOException {
    List<Vertex> polygon = null;
    List<PolygonTree.Edge> edges = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "polygon" -> polygon = in.list(this::vertex);
        case "edges" -> edges = in.list(this::edge);
        default -> {}
      }
    }
    return new PolygonTree(in.required(polygon, "polygon"), in.required(edges, "edges"));
  }

  private PolygonTree.Edge edge() throws IOException {
    List<Integer> partition = null;
    List<PolygonTree> children = null;
    for (String key = in.firstKey(); key != null; key = in.nextKey()) {
      switch (key) {
        case "partition" -> partition = in.list(in::integer);
        case "children" -> children = in.list(this::tree);
        default -> {}
      }
    }
    return new PolygonTree.Edge(
        in.required(partition, "partition"), in.required(children, "children"));
  }

  private Vertex vertex() throws IOException {
    List<Integer> powers = in.list(in::integer);
    in.require(powers.size() == 2, "two powers");
    return new Vertex(powers.get(0), powers.get(1));
  }

  private <T> T member(Map<String, T> members, String key) {
    return in.required(members.get(key), key);
  }
}
