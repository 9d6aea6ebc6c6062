package dev.symtree.spark;

import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.SparkSession;

/** One Spark for all tests in this process, on the loopback address. It ends with the process. */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.sql.extensions", "dev.symtree.spark.SymtreeExtensions")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private LocalSpark() {}

  /** Stands in for stopping Spark, which would also deliver all events. */
  static void awaitListeners() {
    try {
      SESSION.sparkContext().listenerBus().waitUntilEmpty(60_000);
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }
}
