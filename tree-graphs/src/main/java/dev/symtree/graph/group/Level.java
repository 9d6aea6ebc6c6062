package dev.symtree.graph.group;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a stabilizer chain: a base point, and the generators that move no earlier one. */
final class Level {
  final int basePoint;
  final List<Perm> generators;

  /** Under this level's generators and all deeper ones; null until it is needed. */
  @Nullable Orbit orbit;

  Level(int basePoint, List<Perm> generators, @Nullable Orbit orbit) {
    this.basePoint = basePoint;
    this.generators = generators;
    this.orbit = orbit;
  }
}
