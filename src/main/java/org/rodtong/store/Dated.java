package org.rodtong.store;

import java.time.Instant;

/** A record with the time of its entry in the ledger. */
public record Dated<T>(Instant time, T value) {}
