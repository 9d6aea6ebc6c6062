package dev.symtree.graph.reduce;

import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.Equitable;
import dev.symtree.graph.engine.RefinerMemory;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.words.WordWorkspace;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** The memory that one thread reuses from one graph or component to the next. */
public final class Workspace {
  private final Rules rules;
  private @Nullable WordWorkspace words;

  /** After a large graph, it gives way to a search that needs the heap. */
  private SoftReference<@Nullable RefinerMemory> refinerMemory = new SoftReference<>(null);

  public Workspace(Rules rules) {
    this.rules = rules;
  }

  /** The part for graphs that fit into words, if the rules have such an engine. */
  public @Nullable WordWorkspace words() {
    if (words == null && rules.words() != null) {
      words = new WordWorkspace(rules.words());
    }
    return words;
  }

  Equitable refine(Structure graph, Runnable budgetCheck) {
    return graph.equitable
        ? new Equitable(graph, budgetCheck)
        : new Equitable(graph, refinerMemory(graph.size), budgetCheck);
  }

  /** Memory that is free, and large enough for so many vertices. */
  RefinerMemory refinerMemory(int size) {
    RefinerMemory memory = refinerMemory.get();
    if (memory == null || !memory.canServe(size)) {
      memory = new RefinerMemory(size);
      refinerMemory = new SoftReference<>(memory);
    }
    return memory;
  }
}
