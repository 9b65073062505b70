@import cpms.server.console.frame.*
@import cpms.server.console.group.*
@param Frame frame
@param NoGroupPage page
@template.frame.layout(frame = frame, title = "Group", content = @`
  <h1>Group</h1>
  <div class="card empty">
    <h2>No site here is in a group</h2>
    <p>Sites that are fed by one supply can share its limit. Each has a share of its own, and lends the others what it does not use.</p>
    <p>To form a group, add a <code>group</code> section to the settings file and restart. The file that <code>cpms init</code> writes has an example.</p>
  </div>
`)
