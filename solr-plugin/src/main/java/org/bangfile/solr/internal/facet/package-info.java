/** Answers facets and statistics from the directory. It is no public interface. */
@NullMarked
package org.bangfile.solr.internal.facet;

import org.jspecify.annotations.NullMarked;
