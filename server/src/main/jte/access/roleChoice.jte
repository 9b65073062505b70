@import cpms.server.console.access.Roles
@import cpms.server.console.frame.Words
@import cpms.server.web.Json
@import cpms.server.web.Role
<fieldset class="roles">
  <legend>Role</legend>
  @for(Role role : Role.values())
    <label>
      <input type="radio" name="role" value="${Json.word(role)}" checked="${role == Role.VIEWER}">
      <span>${Words.label(role)} <small>${Roles.powers(role)}</small></span>
    </label>
  @endfor
</fieldset>
