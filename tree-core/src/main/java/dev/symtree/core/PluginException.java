package dev.symtree.core;

/** A plugin could not be loaded, or broke its contract. The message names it. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message names the plugin and the fault. */
  public PluginException(String message) {
    super(message);
  }

  /** Creates an exception for a plugin that threw {@code cause}. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
