package org.bangfile.lucene;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.search.Query;

/** The same suite on tiny buckets, with every box on the fast path. */
public class AcceleratedGeoPointTest extends GeoPointTest {
  @Override
  Codec newCodec() {
    return TestCodecs.tiny(random());
  }

  @Override
  protected Query newRectQuery(
      String field, double minLat, double maxLat, double minLon, double maxLon) {
    return BangQueries.accelerate(super.newRectQuery(field, minLat, maxLat, minLon, maxLon));
  }
}
