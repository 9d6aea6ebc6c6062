package dev.symtree.graph.cosets;

import java.util.Arrays;

/**
 * The pictures of a join between small cells, each as a 4 by 4 matrix of two bits an entry, the
 * first entry highest. An entry is 0 for no arc, and the greater the lesser the type. So the least
 * picture by rule 6 of {@link FormRules} is the greatest matrix.
 */
final class SmallPictures implements Pictures {
  private static final int FIRST_ENTRY = 30;

  private final Agenda agenda;
  private int[] seen = new int[24];
  private int count;
  private int matrix;
  private Sym rows = Sym.on(2);
  private Sym columns = rows;
  private int columnCell;

  SmallPictures(Agenda agenda) {
    this.agenda = agenda;
  }

  /** The entry for an arc, in its place. Only a full row has a fourth type, and then 0 is free. */
  static int entry(int row, int column, int lesserTypes) {
    return (3 - lesserTypes) << (FIRST_ENTRY - 8 * row - 2 * column);
  }

  void start(int step, int matrix) {
    this.matrix = matrix;
    count = 0;
    int first = agenda.starts[step];
    columnCell = agenda.starts[step + 1] - 1 - first;
    rows = agenda.groups[agenda.cells[first]];
    columns = agenda.groups[agenda.cells[first + columnCell]];
  }

  @Override
  public int identify(int[] labelling) {
    int[] rowLabels = rows.images[labelling[0]];
    int[] columnLabels = columns.images[labelling[columnCell]];
    int byRow = 0;
    for (int row = 0; row < rowLabels.length; row++) {
      byRow |= (matrix << (8 * row) & 0xFF000000) >>> (8 * rowLabels[row]);
    }
    int picture = 0;
    for (int column = 0; column < columnLabels.length; column++) {
      picture |= (byRow << (2 * column) & 0xC0C0C0C0) >>> (2 * columnLabels[column]);
    }
    for (int i = 0; i < count; i++) {
      if (seen[i] == picture) {
        return i;
      }
    }
    if (count == seen.length) {
      seen = Arrays.copyOf(seen, 2 * count);
    }
    seen[count] = picture;
    return count++;
  }

  @Override
  public boolean isLess(int picture, int other) {
    return Integer.compareUnsigned(seen[picture], seen[other]) > 0;
  }
}
