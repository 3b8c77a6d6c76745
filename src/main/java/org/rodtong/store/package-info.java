/** The data folder: one SQLite file with an append-only, hash-chained ledger. */
@NullMarked
package org.rodtong.store;

import org.jspecify.annotations.NullMarked;
