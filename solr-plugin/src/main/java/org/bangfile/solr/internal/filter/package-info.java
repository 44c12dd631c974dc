/** Decides which filters of a request are fused, and searches them. It is no public interface. */
@NullMarked
package org.bangfile.solr.internal.filter;

import org.jspecify.annotations.NullMarked;
