@import cpms.server.console.access.*
@import cpms.server.console.frame.*
@param AccessPage page
<section id="users" class="card" data-fresh>
  <div class="heading">
    <h2>Users</h2>
    <div class="actions"><button class="primary" data-opens="add-user">Add a user</button></div>
  </div>
  @if(page.users().isEmpty())
    <div class="empty">
      <h3>No users yet</h3>
      <p>Add one for each person, beginning with an admin. The audit trail can then tell them apart.</p>
    </div>
  @else
    <table>
      <thead><tr><th>Name</th><th>Role</th><th>Last login</th><th>Added</th><th><span class="unseen">Actions</span></th></tr></thead>
      <tbody>
        @for(var user : page.users())
          <tr id="user-${user.id()}">
            <th scope="row"><a href="/audit?actor=${Markup.url(user.name())}">${user.name()}</a></th>
            <td data-label="Role">${Roles.label(user.role())}</td>
            <td data-label="Last login">${page.when(user.lastLoginAt())}</td>
            <td data-label="Added">${page.when(user.createdAt())}</td>
            <td class="wide">
              <form class="actions" data-api="DELETE /users/${Markup.url(user.name())}"
                    data-confirm="Remove ${user.name()}? They are logged out at once." data-done="${user.name()} is removed.">
                @template.frame.version(page.version(user))
                <button type="button" class="small" data-opens="set-role" data-fill="${page.fill(user)}">Set role</button>
                <button type="button" class="small" data-opens="set-password" data-fill="${page.fill(user)}">Set password</button>
                <button class="small danger">Remove</button>
              </form>
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
</section>
@template.frame.dialog(id = "add-user", title = "Add a user", api = "PUT /users/{name}?new=true", action = "Add", done = "The user is added.", content = @`
  <label>Name
    <input name="name" required maxlength="64" autocomplete="off" autocapitalize="none" spellcheck="false">
    <small>One word, or a mail address</small>
  </label>
  @template.access.newPassword(label = "First password", name = "password", shown = true)
  @template.access.roleChoice()
`)
@template.frame.dialog(id = "set-role", title = "Change a role", api = "PUT /users/{name}", done = "The role is saved.", content = @`
  <input type="hidden" name="name">
  @template.frame.version()
  <p class="text">A change logs <b data-shows="name"></b> out everywhere.</p>
  @template.access.roleChoice()
`)
@template.frame.dialog(id = "set-password", title = "Give a new password", api = "PUT /users/{name}", done = "The password is saved.", content = @`
  <input type="hidden" name="name">
  @template.frame.version()
  <p class="text">This logs <b data-shows="name"></b> out everywhere. They can then choose their own on their account page.</p>
  @template.access.newPassword(label = "New password", name = "password", shown = true)
`)
