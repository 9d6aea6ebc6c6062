package dev.symtree.graph.cosets;

/**
 * The symmetric group on 2, 3 or 4 points, as tables. A permutation is known by its rank, and rank
 * 0 is the identity.
 *
 * <p>Each is also an affine map of the plane over GF(2), which lets {@link Element} multiply 64 of
 * them at once. Four points are the whole plane, three are its non-zero vectors, and two are the x
 * axis. The code of (x, y) to (ax + by + s, cx + dy + t) has the bits s, t, 1 + a, b, c and 1 + d,
 * lowest first, so that the identity is 0.
 */
final class Sym {
  static final int SHIFT_X = 0b000001;
  static final int SHIFT_Y = 0b000010;
  static final int ROTATION = 0b011100;
  static final int REFLECTION = 0b111100;

  private static final int CODES = 64;
  private static final Sym[] ON_POINTS = {new Sym(2, 2), new Sym(3, 6), new Sym(4, 24)};

  final int points;
  final int order;

  /** The images of the points, by rank. */
  final int[][] images;

  /** The rank of {@code second} after {@code first}, at {@code second * order + first}. */
  final int[] products;

  final int[] inverses;
  final int[] rankOfCode = new int[CODES];

  private Sym(int points, int order) {
    this.points = points;
    this.order = order;
    images = new int[order][];
    int[] rankOfDigits = new int[1 << (2 * points)];
    for (int code = 0, rank = 0; rank < order; code++) {
      int[] image = imageOf(code);
      if (image.length > 0) {
        images[rank] = image;
        rankOfDigits[digits(image, images[0])] = rank;
        rankOfCode[code] = rank++;
      }
    }
    products = new int[order * order];
    inverses = new int[order];
    for (int second = 0; second < order; second++) {
      for (int first = 0; first < order; first++) {
        int product = rankOfDigits[digits(images[second], images[first])];
        products[second * order + first] = product;
        if (product == 0) {
          inverses[first] = second;
        }
      }
    }
  }

  static Sym on(int points) {
    return ON_POINTS[points - 2];
  }

  /** What an affine map does to the points, or nothing if it does not permute them. */
  private int[] imageOf(int code) {
    int imageOfX = (~code >> 2 & 1) | (code >> 3 & 2);
    int imageOfY = (code >> 3 & 1) | (~code >> 4 & 2);
    int firstVector = points == 3 ? 1 : 0;
    int[] image = new int[points];
    int reached = 0;
    for (int point = 0; point < points; point++) {
      int vector = point + firstVector;
      int moved = (vector & 1) * imageOfX ^ (vector >> 1) * imageOfY ^ (code & 3);
      reached |= 1 << moved;
      image[point] = moved - firstVector;
    }
    return reached == ((1 << points) - 1) << firstVector ? image : new int[0];
  }

  private static int digits(int[] second, int[] first) {
    int digits = 0;
    for (int point : first) {
      digits = digits << 2 | second[point];
    }
    return digits;
  }
}
