package org.bangfile.cli.demo;

import java.io.IOException;
import java.util.Collection;
import java.util.function.LongConsumer;
import org.apache.lucene.document.IntField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.CheckedIntConsumer;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedNumericSelector;
import org.bangfile.lucene.Aggregation;
import org.bangfile.lucene.BangSearcher;
import org.bangfile.lucene.Group;
import org.jspecify.annotations.Nullable;

/** What the demo asks about the cities that a query matches. */
enum Question {
  EACH_HIT,
  COUNT,
  TEN_LARGEST,
  COUNT_BY_COUNTRY;

  private static final Sort LARGEST =
      new Sort(IntField.newSortField(City.POPULATION, true, SortedNumericSelector.Type.MAX));

  /** Gives the answer as numbers, in an order that does not depend on the searcher. */
  void ask(IndexSearcher searcher, Query query, LongConsumer answer) throws IOException {
    switch (this) {
      case EACH_HIT -> Hits.search(searcher, query, answer::accept);
      case COUNT -> answer.accept(searcher.count(query));
      case TEN_LARGEST -> {
        for (ScoreDoc hit : searcher.search(query, 10, LARGEST).scoreDocs) {
          answer.accept(hit.doc);
        }
      }
      case COUNT_BY_COUNTRY -> countByCountry(searcher, query, answer);
    }
  }

  private static void countByCountry(IndexSearcher searcher, Query query, LongConsumer answer)
      throws IOException {
    if (searcher instanceof BangSearcher bang) {
      for (Group country : bang.aggregate(query, Aggregation.terms(City.COUNTRY))) {
        answer.accept(country.term().hashCode());
        answer.accept(country.docCount());
      }
      return;
    }
    LeafReader segment = searcher.getLeafContexts().getFirst().reader();
    SortedSetDocValues countries = DocValues.getSortedSet(segment, City.COUNTRY);
    int[] counts = new int[(int) countries.getValueCount()];
    Hits.search(
        searcher,
        query,
        doc -> {
          if (countries.advanceExact(doc)) {
            counts[(int) countries.nextOrd()]++;
          }
        });
    for (int country = 0; country < counts.length; country++) {
      if (counts[country] > 0) {
        answer.accept(countries.lookupOrd(country).hashCode());
        answer.accept(counts[country]);
      }
    }
  }

  /** Visits every hit. It is its own manager, as the index is one segment. */
  private static final class Hits extends SimpleCollector
      implements CollectorManager<Hits, @Nullable Void> {
    private final CheckedIntConsumer<IOException> action;

    private Hits(CheckedIntConsumer<IOException> action) {
      this.action = action;
    }

    static void search(IndexSearcher searcher, Query query, CheckedIntConsumer<IOException> action)
        throws IOException {
      CollectorManager<Hits, @Nullable Void> manager = new Hits(action);
      searcher.search(query, manager);
    }

    @Override
    public void collect(int doc) throws IOException {
      action.accept(doc);
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE_NO_SCORES;
    }

    @Override
    public Hits newCollector() {
      return this;
    }

    @Override
    public @Nullable Void reduce(Collection<Hits> collectors) {
      return null;
    }
  }
}
