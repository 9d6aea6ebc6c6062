package dev.symtree.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a line as a user would type it, for tests of the packaged program. */
record Shell(Path folder) {
  /** Only there to end a test that hangs. */
  private static final long PATIENCE_MINUTES = 10;

  Cli.Result run(String line) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    Process process =
        builder(line).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("does not end: " + line);
    }
    return new Cli.Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  ProcessBuilder builder(String line) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", line).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("SYMTREE_.*|.*JAVA.*OPT.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // A job in the background would race with the removal of the temporary folder.
    builder.environment().put("SYMTREE_CDS", "wait");
    return builder;
  }
}
