package org.rodtong.makeup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its newest end in constant time, and iterates newest first. */
final class Chain<T> implements Iterable<T> {
  private final @Nullable T newest;
  private final @Nullable Chain<T> earlier;

  private Chain(@Nullable T newest, @Nullable Chain<T> earlier) {
    this.newest = newest;
    this.earlier = earlier;
  }

  static <T> Chain<T> empty() {
    return new Chain<>(null, null);
  }

  Chain<T> plus(T item) {
    return new Chain<>(item, this);
  }

  List<T> oldestFirst() {
    List<T> items = new ArrayList<>();
    forEach(items::add);
    Collections.reverse(items);
    return Collections.unmodifiableList(items);
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private Chain<T> at = Chain.this;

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
