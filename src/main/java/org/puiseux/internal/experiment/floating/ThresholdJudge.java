package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Found;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Judge;
import org.puiseux.internal.experiment.floating.NewtonPuiseux.Node;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.model.Vertex;

/**
 * The unguided method: a number is zero if enough of it has cancelled.
 *
 * @param threshold the largest {@link TrackedSum#residue} that counts as zero
 */
public record ThresholdJudge<N>(Scalars<N> scalars, double threshold) implements Judge<N> {
  @Override
  public List<Vertex> polygon(Node<N> node) {
    int[] valuations = node.h().valuations(node.multiplicity(), threshold);
    if (node.isFirst()) {
      return NewtonPolygon.exceptional(valuations);
    }
    // The multiplicity is decided already.
    valuations[node.multiplicity()] = 0;
    return NewtonPolygon.generic(valuations);
  }

  @Override
  public List<ApproximateRoot<N>> roots(int side, List<TrackedSum<N>> characteristic) {
    int degree = characteristic.size() - 1;
    int zeros = 0;
    while (zeros < degree && characteristic.get(zeros).residue(scalars) <= threshold) {
      zeros++;
    }
    List<ApproximateRoot<N>> roots =
        new ArrayList<>(
            Clusters.within(scalars, characteristic.subList(zeros, degree + 1), threshold));
    if (zeros > 0) {
      roots.add(new ApproximateRoot<>(scalars.zero(), zeros));
    }
    return roots;
  }

  @Override
  public List<Found> descend(
      int side, List<Node<N>> children, BiFunction<Node<N>, Judge<N>, Found> expand) {
    return children.stream().map(child -> expand.apply(child, this)).toList();
  }
}
