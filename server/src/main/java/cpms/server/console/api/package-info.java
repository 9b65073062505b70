/** Shows the API's OpenAPI document, a subject at a time. */
@NullMarked
package cpms.server.console.api;

import org.jspecify.annotations.NullMarked;
