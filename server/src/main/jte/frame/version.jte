<%-- Makes a form an edit of the thing as the page showed it: see api.js. With no value, data-fill gives it one. --%>
@param String value = null
<input type="hidden" name="version" value="${value}">
