package dev.symtree.core;

import java.util.List;

/**
 * Something that {@link Plugins} finds and users select by name. An implementation has a public
 * constructor without parameters, and keeps no state: one instance serves all threads.
 */
public interface Plugin {
  /** The name that selects this plugin: unique in its kind, without colon, comma or space. */
  String name();

  /** One sentence for listings. */
  String description();

  /** What may follow the name, as in {@code name:key=value,...}. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
