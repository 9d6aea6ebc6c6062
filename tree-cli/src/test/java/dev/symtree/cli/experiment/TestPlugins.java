package dev.symtree.cli.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.symtree.core.Answer;
import dev.symtree.core.Arguments;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import dev.symtree.core.Parameter;
import dev.symtree.core.Plugins;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import dev.symtree.core.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A third party's strategies, which only the tests that ask for their jar can see. */
public final class TestPlugins {
  static final String MARKUP = "=1+\"</script><img/src=x>é&'";
  static final String STALL_PROPERTY = "stall.at.degree";

  private TestPlugins() {}

  static Path jar(Path folder) throws IOException {
    Path jar = folder.resolve("test-plugins.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/" + IsomorphismStrategy.class.getName()));
      zip.write((Markup.class.getName() + "\n" + Faulty.class.getName()).getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("META-INF/services/" + TreeGenerator.class.getName()));
      zip.write(PlainStar.class.getName().getBytes(UTF_8));
    }
    return jar;
  }

  /** A generator that has no parameter for the order of children. */
  public static final class PlainStar implements TreeGenerator {
    private static final Parameter<Integer> LEAVES = Parameter.integer("leaves", "", 2, 2, 1 << 20);

    @Override
    public String name() {
      return "plain-star";
    }

    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(LEAVES);
    }

    @Override
    public Tree generate(Arguments arguments) {
      return Trees.generate("star:leaves=" + arguments.get(LEAVES), Plugins.installed());
    }
  }

  /** Correct, but awkwardly named. */
  public static class Markup implements IsomorphismStrategy {
    @Override
    public String name() {
      return MARKUP;
    }

    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public Guarantee guarantee() {
      return Guarantee.MONTE_CARLO;
    }

    @Override
    public Answer search(IsomorphismRequest request) {
      return Plugins.installed().find(IsomorphismStrategy.class, "monte-carlo").search(request);
    }
  }

  /** Misbehaves in a chosen way. */
  public static final class Faulty extends Markup {
    private static final Parameter<String> FAULT =
        Parameter.choice(
            "fault", "what goes wrong", "guesses", "lies", "throws", "stalls", "splits-at-root");

    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(FAULT);
    }

    @Override
    public Answer search(IsomorphismRequest request) {
      Oracle first = request.first();
      return switch (request.get(FAULT)) {
        case "guesses" -> request.probablyNoMatch();
        case "lies" -> request.noMatch();
        case "throws" -> throw new IllegalStateException("out of ideas");
        case "stalls" -> {
          // Only where the property is set, so that a kill finds the process at work.
          while (first.degree(first.root())
              >= Integer.getInteger(STALL_PROPERTY, Integer.MAX_VALUE)) {
            LockSupport.parkNanos(10_000_000);
            request.checkBudget();
          }
          yield super.search(request);
        }
        default -> {
          first.mark(first.root(), "split");
          yield super.search(request);
        }
      };
    }
  }
}
