package org.bangfile.opensearch.internal.shard;

import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;

/** The fields on which a query has conditions that every hit meets. */
public final class Filtered extends QueryVisitor {
  private final Set<String> fields = new TreeSet<>();

  private Filtered() {}

  /** Returns their names, in order. */
  public static Set<String> fieldsOf(Query query) {
    Filtered visitor = new Filtered();
    query.visit(visitor);
    return visitor.fields;
  }

  @Override
  public boolean acceptField(String field) {
    fields.add(field);
    return false;
  }

  @Override
  public QueryVisitor getSubVisitor(Occur occur, Query parent) {
    return occur == Occur.MUST || occur == Occur.FILTER ? this : EMPTY_VISITOR;
  }
}
