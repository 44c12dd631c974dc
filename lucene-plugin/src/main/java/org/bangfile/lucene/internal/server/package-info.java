/** What the plugins of servers share. It is no public interface. */
@NullMarked
package org.bangfile.lucene.internal.server;

import org.jspecify.annotations.NullMarked;
