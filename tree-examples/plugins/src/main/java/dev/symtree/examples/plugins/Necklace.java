package dev.symtree.examples.plugins;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Cursor;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.List;

/**
 * Is one ring of black and white beads a rotation of another? Each child of the root cuts the ring
 * at one place, and its colour is the beads as read from there.
 */
@AutoService(TreeGenerator.class)
public final class Necklace implements TreeGenerator {
  private static final Parameter<Integer> LENGTH =
      Parameter.integer("length", "the beads", 6, 2, 30);
  private static final Parameter<Integer> BLACK =
      Parameter.integer("black", "bit i says whether bead i is black", 1, 0, Integer.MAX_VALUE);

  @Override
  public String name() {
    return "necklace";
  }

  @Override
  public String description() {
    return "A ring of black and white beads, up to rotation.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LENGTH, BLACK);
  }

  @Override
  public Tree generate(Arguments arguments) {
    int length = arguments.get(LENGTH);
    long mask = (1L << length) - 1;
    long beads = arguments.get(BLACK) & mask;
    return () ->
        new Cursor() {
          private int cut = -1;

          @Override
          public int degree() {
            return cut < 0 ? length : 0;
          }

          @Override
          public void descend(int child) {
            cut = child;
          }

          @Override
          public void ascend() {
            cut = -1;
          }

          @Override
          public long color() {
            // The leading 1 keeps rings of different lengths apart.
            return (1L << length) | (((beads << length | beads) >> cut) & mask);
          }
        };
  }
}
