package org.bangfile.cli.engine;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bangfile.internal.engine.Inspector.Area;
import org.bangfile.internal.region.Region;

/** Says how deeply the regions of a standalone file lie in one another. */
public final class Nesting {
  private final Set<Region> regions;

  public Nesting(List<Area> areas) {
    regions = areas.stream().map(Area::region).filter(Objects::nonNull).collect(Collectors.toSet());
  }

  /** Returns the number of other regions that enclose one. */
  public int of(Area area) {
    Region region = area.region();
    if (region == null) {
      return 0;
    }
    return (int)
        IntStream.range(0, region.level())
            .mapToObj(region::enclosing)
            .filter(regions::contains)
            .count();
  }
}
