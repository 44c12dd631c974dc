package org.bangfile.solr.internal.filter;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/** The fields that a query is on, and its clauses as Lucene's limit counts them. */
final class Shape extends QueryVisitor {
  final Set<String> fields = new HashSet<>();
  int clauses;

  Shape(Query query) {
    query.visit(this);
  }

  @Override
  public boolean acceptField(String field) {
    fields.add(field);
    return true;
  }

  @Override
  public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
    return this;
  }

  @Override
  public void visitLeaf(Query query) {
    clauses++;
  }

  @Override
  public void consumeTerms(Query query, Term... terms) {
    clauses++;
  }

  @Override
  public void consumeTermsMatching(Query query, String field, Supplier<ByteRunAutomaton> terms) {
    clauses++;
  }
}
