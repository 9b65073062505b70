title: Access
description: |
  Users, API tokens and the audit trail. Times are in the first site's zone.

  A browser has a cookie in place of a bearer token. With each change it must send the `X-CSRF-Token` of its page.

path:
  id: string(1..64) The name of the user or the token. It has letters, digits and `._@+-`. A user's letter case is ignored.

routes:
  GET /users:
    id: listUsers
    role: admin
    summary: List the users
    answers:
      200: Page<User>

  PUT /users/{id}:
    id: putUser
    versioned: true
    role: admin
    summary: Add a user, or change one's role or password
    description: A new user needs both. A change ends that user's logins. There may be 1,000 users.
    query:
      new?: boolean Only `true`, which refuses to change a user.
    body:
      fields:
        role?: Role
        password?: string(10..200)
    example: { role: operator, password: a few unrelated words }
    answers:
      200: User
      409: The name is taken, there are too many users, or no admin would be left.

  DELETE /users/{id}:
    id: deleteUser
    versioned: true
    role: admin
    summary: Remove a user
    description: It ends their logins. Tokens that they have made stay.
    answers:
      204: The user is gone.
      404: There is no such user.
      409: It is the last admin.

  GET /tokens:
    id: listTokens
    role: admin
    summary: List the API tokens
    answers:
      200: Page<Token>

  POST /tokens:
    id: makeToken
    role: admin
    summary: Make an API token
    description: There may be 1,000.
    body:
      fields:
        name: string(1..64) Letters, digits and `._@+-`.
        role: Role
    example: { name: billing, role: viewer }
    answers:
      200: NewToken
      409: The name is taken, or there are too many tokens.

  DELETE /tokens/{id}:
    id: revokeToken
    versioned: true
    role: admin
    summary: Revoke an API token
    answers:
      204: Every process on the database now refuses it.
      404: There is no such token.

  GET /audit:
    id: listAuditEntries
    role: admin
    summary: Read the audit trail
    query:
      actor?: string Only this caller's entries. Letter case is ignored.
      q?: string A part of anything in an entry but its time. Letter case and punctuation are ignored.
      failed?: boolean Only `true`, for the entries with a status of 400 or more.
      from?: string A date or a time.
      to?: string A date or a time, which is excluded.
    answers:
      200: Page<AuditEntry>

  POST /login/password:
    id: logIn
    root: true
    role: anyone
    summary: Log a browser in
    description: It is for the page at `/login`, and needs that page's cookie. Programs use a token.
    header:
      X-CSRF-Token: string From the page.
    body:
      fields:
        name: string
        password: string
    example: { name: ann, password: a few unrelated words }
    answers:
      200: Account The cookie is set.
      403: The name or the password is wrong, or the request is not from the login page.
      429: There have been too many wrong passwords. Wait for `Retry-After` seconds.
      503: The database is down, or too many passwords wait to be checked.

  POST /account/login:
    id: logInWithAdminToken
    role: admin
    summary: Turn the adminToken into a browser's login
    description: Only the `adminToken` of the settings file will do, sent as the bearer token.
    answers:
      200: Account The cookie is set.

  DELETE /account/login:
    id: logOut
    role: viewer
    summary: Log a browser out
    answers:
      204: The cookie's login has ended.

  PUT /account/password:
    id: changePassword
    role: viewer
    summary: Change one's own password
    description: It ends all of the user's logins, and gives this browser a new one.
    body:
      fields:
        currentPassword: string
        newPassword: string(10..200)
    example: { currentPassword: a few unrelated words, newPassword: some others that fit }
    answers:
      200: Account
      403: The current password is wrong.
      409: The caller is a token, or the password has just been changed elsewhere.
      429: There have been too many wrong passwords. Wait for `Retry-After` seconds.

schemas:
  Role:
    values:
      viewer: Looks, and changes nothing.
      operator: Also runs the day.
      admin: Also configures chargers, manages access and reads the audit trail.
  Account:
    fields:
      name: string
      role: Role
  User:
    fields:
      name: string
      role: Role
      createdAt: time
      lastLoginAt: time?
  Token:
    fields:
      name: string
      role: Role
      createdAt: time
      createdBy: string
      lastUsedAt: time? To within a minute.
  NewToken:
    fields:
      name: string
      role: Role
      token: string It is never shown again.
  AuditEntry:
    fields:
      id: integer
      at: time
      actor: string A user's name, `token:NAME`, `adminToken`, a driver's outlet, or `(unknown name)` for a failed login.
      address: string Where the request came from. Behind one of `listen.proxies`, it is the address in `X-Forwarded-For`.
      action: string What was asked for, in plain words.
      target: string What it was done to, as a path.
      values: object? The query and the body, shortened and with secrets hidden. Of a file there is only `bodyBytes`.
      changes: object? For each field that an edit or a removal made different, its `before` and `after`, shortened and with secrets hidden. A list of objects has only those that differ.
      status: integer Of the HTTP answer.
      detail: string? Why it was refused, the outcome of a call to a charger, of a check (`Passed`, `Failed`, `NoResult`) or of a release (`Released`, `NotReleased`).
