package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plugin's name with its settings, written {@code name} or {@code name:key=value,...}. */
public final class Spec {
  private final String name;
  private final Map<String, String> settings;

  private Spec(String name, Map<String, String> settings) {
    this.name = name;
    this.settings = Collections.unmodifiableMap(settings);
  }

  /**
   * Reads a spec. A key without a value stands for {@code key=true}.
   *
   * @throws IllegalArgumentException if a key is empty or given twice
   */
  public static Spec parse(String text) {
    int colon = text.indexOf(':');
    Map<String, String> settings = new LinkedHashMap<>();
    if (colon < 0) {
      return new Spec(text.trim(), settings);
    }
    for (String setting : Splitter.on(',').omitEmptyStrings().split(text.substring(colon + 1))) {
      int equals = setting.indexOf('=');
      String key = (equals < 0 ? setting : setting.substring(0, equals)).trim();
      String value = equals < 0 ? "true" : setting.substring(equals + 1).trim();
      checkArgument(!key.isEmpty(), "'%s' has a value without a key", text);
      checkArgument(settings.put(key, value) == null, "'%s' gives %s twice", text, key);
    }
    return new Spec(text.substring(0, colon).trim(), settings);
  }

  /** The plugin's name. */
  public String name() {
    return name;
  }

  /** The settings, in the order written. */
  public Map<String, String> settings() {
    return settings;
  }

  /** This spec with one setting added or replaced. */
  public Spec with(String key, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    changed.put(key, value.toString());
    return new Spec(name, changed);
  }

  /**
   * Checks the settings against a plugin's parameters.
   *
   * @throws IllegalArgumentException naming the unknown key or the bad value
   */
  public Arguments argumentsFor(Plugin plugin) {
    return new Arguments(plugin, settings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spec that && name.equals(that.name) && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, settings);
  }

  @Override
  public String toString() {
    if (settings.isEmpty()) {
      return name;
    }
    StringBuilder text = new StringBuilder(name);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      text.append(text.length() == name.length() ? ':' : ',');
      text.append(setting.getKey()).append('=').append(setting.getValue());
    }
    return text.toString();
  }
}
