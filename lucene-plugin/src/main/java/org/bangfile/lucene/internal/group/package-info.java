/**
 * Groups and their statistics. Each segment fills its own tables, from a walk or from doc values,
 * and hands over sorted lists, which are merged.
 */
@NullMarked
package org.bangfile.lucene.internal.group;

import org.jspecify.annotations.NullMarked;
