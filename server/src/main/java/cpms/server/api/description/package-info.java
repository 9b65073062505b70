/** Describes the API in OpenAPI 3.1, from the short form that {@code index.yaml} explains. */
@NullMarked
package cpms.server.api.description;

import org.jspecify.annotations.NullMarked;
