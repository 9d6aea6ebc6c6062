package dev.symtree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's first command in a copy of the sources that was never built. */
@DisabledOnOs(OS.WINDOWS)
class FreshCheckoutIT {
  @TempDir Path folder;

  @Test
  void twoFirstUsesAtOnceBuildQuietlyAndAnswer() throws Exception {
    Path checkout = Files.createDirectory(folder.resolve("fresh checkout"));
    Shell shell = new Shell(checkout);
    Path sources = Path.of("..").toRealPath();
    shell.run("tar cf - -C '" + sources + "' --exclude=target --exclude=.git . | tar xf -");
    String command =
        Files.readAllLines(checkout.resolve("README.md")).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("./symtree iso "))
            .findFirst()
            .orElseThrow();
    // The lock of a build that was killed, and the jar that it left half written.
    shell.run(
        "mkdir target tree-cli/target; ln -s $$ target/build.lock; : > tree-cli/target/symtree.jar");

    Cli.Result result =
        shell.run("echo :Bd | ./symtree aut - > second.txt &\n" + command + "\nwait $!");

    assertThat(result.err()).isEmpty();
    assertThat(result.out()).startsWith("isomorphic\n");
    assertThat(result.exitCode()).isZero();
    assertThat(checkout.resolve("second.txt")).content().contains("order 2\n");
  }
}
