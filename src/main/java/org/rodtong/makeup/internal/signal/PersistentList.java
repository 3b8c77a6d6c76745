package org.rodtong.makeup.internal.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its newest end in constant time, and iterates newest first. */
public final class PersistentList<T> implements Iterable<T> {
  private final @Nullable T newest;
  private final @Nullable PersistentList<T> earlier;

  private PersistentList(@Nullable T newest, @Nullable PersistentList<T> earlier) {
    this.newest = newest;
    this.earlier = earlier;
  }

  public static <T> PersistentList<T> empty() {
    return new PersistentList<>(null, null);
  }

  public PersistentList<T> plus(T item) {
    return new PersistentList<>(item, this);
  }

  public List<T> oldestFirst() {
    List<T> items = new ArrayList<>();
    forEach(items::add);
    Collections.reverse(items);
    return Collections.unmodifiableList(items);
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private PersistentList<T> at = PersistentList.this;

      @Override
      public boolean hasNext() {
        return at.newest != null;
      }

      @Override
      public T next() {
        T item = at.newest;
        if (item == null || at.earlier == null) {
          throw new NoSuchElementException();
        }
        at = at.earlier;
        return item;
      }
    };
  }
}
