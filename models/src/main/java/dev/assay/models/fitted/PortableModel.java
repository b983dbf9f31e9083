package dev.assay.models.fitted;

import java.io.Serializable;

/** A fitted model in a form that can be sent to another machine and opened there. */
@FunctionalInterface
public interface PortableModel<T> extends Serializable {
  T open();
}
