package dev.symtree.examples.programs;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.lab.Experiment;
import dev.symtree.lab.ExperimentReport;
import dev.symtree.lab.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a study from Java. */
public final class CompareStrategies {
  private CompareStrategies() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("study");
    ExperimentReport report =
        Experiment.builder()
            .graph("paley", GraphFamilies.generate("paley:order=13"))
            .graph("cube", GraphFamilies.generate("hypercube:dimension=3"))
            .task(Task.AUT)
            .strategy("auto")
            .strategy("dfs")
            .build()
            .run(folder);

    System.out.println(report.runs().size()); // 12
    System.out.println(report.runs().get(0).answer()); // order 78
    System.out.println(report.disagreements()); // []
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
