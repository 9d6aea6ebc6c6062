package dev.symtree.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and its workers, each a process that listens on the loopback address. */
final class Cluster implements AutoCloseable {
  /** Only a failing test waits this long. */
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** These processes live too briefly for the optimizing compiler to pay off. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final String LOOPBACK = "127.0.0.1";
  private static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
  private static final Pattern MASTER = Pattern.compile("Starting Spark master at (spark:\\S+)\\s");

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final Thread onExit = new Thread(this::killAll);
  private String master = "";

  /** Logs and working files go to the folder. */
  Cluster(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  void start(int workers) throws Exception {
    // The launcher takes a folder with this file for an installation.
    Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
    List<String> anyPort = List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    launch("master", "org.apache.spark.deploy.master.Master", anyPort);
    master = await(() -> MASTER.matcher(log("master")).results().findFirst()).group(1);
    for (int i = 0; i < workers; i++) {
      List<String> args = new ArrayList<>(anyPort);
      args.addAll(List.of("--cores", "1", "--memory", "1g"));
      args.addAll(List.of("--work-dir", folder.resolve("worker" + i).toString(), master));
      launch("worker" + i, "org.apache.spark.deploy.worker.Worker", args);
    }
  }

  /** Does what the script {@code spark-submit} does. Its log is called {@code driver}. */
  Process submit(String... args) throws IOException {
    List<String> all = new ArrayList<>(List.of("--master", master));
    all.addAll(List.of(args));
    return launch("driver", "org.apache.spark.deploy.SparkSubmit", all);
  }

  /** The processes that this cluster's own have started, executors among them. */
  Stream<ProcessHandle> descendants() {
    return processes.stream().flatMap(Process::descendants);
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  /** Polls until there is a value, and fails as soon as one of the processes has ended. */
  <T> T await(Callable<Optional<T>> poll) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (Optional<T> value = poll.call(); ; value = poll.call()) {
      if (value.isPresent()) {
        return value.get();
      }
      if (System.nanoTime() - deadline > 0 || !processes.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("the cluster has failed or stalled; see the logs in " + folder);
      }
      Thread.sleep(100);
    }
  }

  private Process launch(String name, String mainClass, List<String> args) throws IOException {
    String javaHome = System.getProperty("java.home");
    List<String> command = new ArrayList<>(List.of(javaHome + "/bin/java", "-Xmx512m"));
    command.addAll(List.of(QUICK_START.split(" ")));
    command.add("@" + Path.of("src/local/jvm.options").toAbsolutePath());
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Dspark.ui.enabled=false"));
    command.addAll(List.of("-Dspark.worker.timeout=600", "-Dspark.network.timeout=600s"));
    command.addAll(List.of("-cp", SPARK_HOME + "/jars/*", mainClass));
    command.addAll(args);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(key -> key.startsWith("SPARK_") || key.startsWith("HADOOP_"));
    environment.put("JAVA_HOME", javaHome);
    environment.put("SPARK_HOME", SPARK_HOME.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    environment.put("SPARK_LOCAL_DIRS", folder.resolve(name + "-scratch").toString());
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  /** The master goes first, so that nothing asks for new executors. */
  private void killAll() {
    for (Process process : processes) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
