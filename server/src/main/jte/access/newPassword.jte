<%-- A password that is chosen for somebody else is `shown`, since it has to be passed on. --%>
@import cpms.server.access.Passwords
@param String label
@param String name
@param boolean shown = false
<label>${label}
  <input name="${name}" type="${shown ? "text" : "password"}" required minlength="${Passwords.SHORTEST}"
         autocomplete="${shown ? "off" : "new-password"}" autocapitalize="none" spellcheck="false">
  <small>At least ${Passwords.SHORTEST} characters, such as a few unrelated words</small>
</label>
