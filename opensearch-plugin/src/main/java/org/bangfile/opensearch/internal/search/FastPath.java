package org.bangfile.opensearch.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.bangfile.lucene.internal.server.Notes;
import org.bangfile.opensearch.internal.aggregation.Aggregations;
import org.bangfile.opensearch.internal.shard.Columns;
import org.bangfile.opensearch.internal.shard.Filtered;
import org.bangfile.opensearch.internal.shard.Usage;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Setting.Property;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.query.ParsedQuery;
import org.opensearch.index.shard.SearchOperationListener;
import org.opensearch.search.internal.SearchContext;

/** Puts each search of an index's shards on the fast path, just before it runs. */
@SuppressWarnings("ReferenceEquality") // As in Query.rewrite, the same instance means no change.
public final class FastPath implements SearchOperationListener {
  /** Whether searches may walk. Composites are written either way. */
  public static final Setting<Boolean> ENABLED =
      Setting.boolSetting("index.bang.enabled", true, Property.IndexScope, Property.Dynamic);

  private final Function<MapperService, List<List<String>>> declared;
  private final Usage usage;

  /** Takes what gives the fields of each composite that the mapping declares. */
  public FastPath(Function<MapperService, List<List<String>>> declared, Usage usage) {
    this.declared = declared;
    this.usage = usage;
  }

  @Override
  public void onPreQueryPhase(SearchContext search) {
    if (search.hasOnlySuggest() || !isEnabled(search) || Filters.isHybrid(search.query())) {
      return;
    }
    List<List<String>> composites = declared.apply(search.mapperService());
    countIfUnserved(search, composites);
    Notes notes = new Notes(search.getProfilers() != null);
    Filters filters =
        new Filters(search, new MemberQueries(search.mapperService(), composites), notes);
    try {
      Query stock = search.query();
      Query plain =
          search.sort() == null && search.aggregations() == null ? stock : filters.plain(stock);
      Query fast = filters.accelerate(stock, "query");
      Substitute substitute = new Substitute(search.parsedQuery(), stock, plain, notes);
      substitute.install(search, fast);
      ParsedQuery postFilter = search.parsedPostFilter();
      if (postFilter != null) {
        search.parsedPostFilter(
            new ParsedQuery(
                filters.accelerateLater(postFilter.query(), "post_filter"), postFilter));
      }
      if (search.aggregations() != null) {
        filters.accelerate(search.aggregations().factories());
        substitute.aggregations = Aggregations.install(search, plain, notes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isEnabled(SearchContext search) {
    return search.indexShard().indexSettings().getValue(ENABLED);
  }

  private void countIfUnserved(SearchContext search, List<List<String>> composites) {
    Set<String> fields = Filtered.fieldsOf(search.query());
    fields.removeIf(field -> !Columns.canBe(search.mapperService().fieldType(field)));
    if (fields.size() > 1
        && composites.stream().noneMatch(composite -> composite.containsAll(fields))) {
      usage.unserved(List.copyOf(fields));
    }
  }

  @Override
  public void onQueryPhase(SearchContext search, long tookInNanos) {
    if (search.parsedQuery() instanceof Substitute substitute) {
      // Hits are explained by stock's query.
      substitute.install(search, substitute.stock);
      substitute.notes.composites().forEach(usage::served);
    }
    addSteps(search);
  }

  /** The only shard of a search fetches at once, and builds its profile again. */
  @Override
  public void onFetchPhase(SearchContext search, long tookInNanos) {
    addSteps(search);
  }

  private static void addSteps(SearchContext search) {
    if (search.parsedQuery() instanceof Substitute substitute) {
      Profile.addSteps(search, substitute.notes);
    } else if (search.getProfilers() != null && !search.hasOnlySuggest()) {
      Notes notes = new Notes(true);
      notes.stock(
          "query",
          isEnabled(search) ? "it is a hybrid query" : "[" + ENABLED.getKey() + "] is false");
      Profile.addSteps(search, notes);
    }
  }
}
