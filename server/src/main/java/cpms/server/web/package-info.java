/** What the API and the console share: routes, requests, JSON, errors, and the way to a site's agent. */
@NullMarked
package cpms.server.web;

import org.jspecify.annotations.NullMarked;
