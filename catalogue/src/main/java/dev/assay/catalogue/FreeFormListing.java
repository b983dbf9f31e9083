package dev.assay.catalogue;

/**
 * A kind of listing whose columns differ from model to model. It is shown whole, and no cell of it
 * is read.
 *
 * @param name its name in result files
 */
public record FreeFormListing(String name) {}
