package org.bangfile.cli.engine;

import java.util.Locale;
import org.bangfile.file.Engine;
import org.jspecify.annotations.Nullable;

/** Where the points of a table can go. */
public enum EngineChoice {
  LUCENE(null),
  BANG(Engine.BANG),
  GRID(Engine.GRID),
  MULTILEVEL_GRID(Engine.MULTILEVEL_GRID),
  MDEH(Engine.MDEH);

  /** Null for the codec. */
  public final @Nullable Engine standalone;

  EngineChoice(@Nullable Engine standalone) {
    this.standalone = standalone;
  }

  /** Returns an engine's name as the command spells it. */
  public static String nameOf(Enum<?> engine) {
    return engine.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String toString() {
    return nameOf(this);
  }
}
