/**
 * Turns a filter in Lucene's syntax or Elasticsearch's into a query, with one box for the point.
 */
@NullMarked
package org.bangfile.cli.query;

import org.jspecify.annotations.NullMarked;
