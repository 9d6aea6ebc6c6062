package dev.symtree.examples.rules;

import dev.symtree.graph.rules.RuleCheck;
import org.junit.jupiter.api.Test;

class ExampleRulesTest {
  @Test
  void bothIgnoreVertexNumbers() {
    RuleCheck.of(new Heaviest()).assertPassed();
    RuleCheck.of(new Squares()).assertPassed();
  }
}
