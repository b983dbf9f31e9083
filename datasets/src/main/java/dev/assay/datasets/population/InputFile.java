package dev.assay.datasets.population;

/**
 * A file that a run read.
 *
 * @param name its path as the suite wrote it, or its bare name if that path is absolute
 */
public record InputFile(String name, String sha256) {}
