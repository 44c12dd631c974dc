/** Twin indexes on a running server that has the plugin, driven over HTTP. */
@NullMarked
package org.bangfile.bench.server;

import org.jspecify.annotations.NullMarked;
