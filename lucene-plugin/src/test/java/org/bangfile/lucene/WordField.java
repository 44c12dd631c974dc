package org.bangfile.lucene;

import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** Text whose words run from one that most docs have to ones that hardly any has. */
record WordField(String name) implements RandomField {
  @Override
  public void addTo(Document doc, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(1, 6); i > 0; i--) {
      text.append(" w").append(Integer.numberOfTrailingZeros(random.nextInt()));
    }
    doc.add(new TextField(name, text.toString(), Store.NO));
  }

  @Override
  public Query query(Random random) {
    return new TermQuery(term(random.nextInt(random.nextBoolean() ? 4 : 13)));
  }

  /** Each word is half as common as the one before it. */
  Term term(int rank) {
    return new Term(name, "w" + rank);
  }
}
