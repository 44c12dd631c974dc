/**
 * Derives a segment's composites from its fields. Each member is surveyed on its own. Those that
 * serve are then read side by side, in doc order, as the points of one BANG file.
 */
@NullMarked
package org.bangfile.lucene.internal.derive;

import org.jspecify.annotations.NullMarked;
