/** Synthetic tree families, as plugins, and the adversary of the deterministic lower bound. */
module dev.symtree.generators {
  requires transitive dev.symtree.core;
  requires static com.google.auto.service;

  exports dev.symtree.generators;

  provides dev.symtree.core.TreeGenerator with
      dev.symtree.generators.family.Broom,
      dev.symtree.generators.family.Caterpillar,
      dev.symtree.generators.family.Clumped,
      dev.symtree.generators.family.CompleteTree,
      dev.symtree.generators.family.Diverging,
      dev.symtree.generators.family.InvariantBinary,
      dev.symtree.generators.family.Irregular,
      dev.symtree.generators.family.Lopsided,
      dev.symtree.generators.family.RigidBinary,
      dev.symtree.generators.family.Star,
      dev.symtree.generators.family.Symmetric,
      dev.symtree.generators.family.Trimmed,
      dev.symtree.generators.family.Unequal;
}
