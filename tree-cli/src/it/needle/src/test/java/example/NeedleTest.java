package example;

import dev.symtree.core.check.Conformance;
import org.junit.jupiter.api.Test;

class NeedleTest {
  @Test
  void conforms() {
    Conformance.of(new Needle()).run().assertPassed();
  }
}
