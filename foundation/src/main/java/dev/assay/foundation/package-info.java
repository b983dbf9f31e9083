/** Threads, numbers and text that know nothing of credit. No part of it is API. */
@Internal
package dev.assay.foundation;
