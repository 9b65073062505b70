<%-- A whole document with no navigation. `style` and `script` name a section's own assets. --%>
@import cpms.server.console.frame.Frame
@param Frame frame
@param String title
@param String style = null
@param String script = null
@param gg.jte.Content content
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf-token" content="${frame.csrfToken()}">
  <title>${title} · cpms</title>
  <link rel="icon" href="/assets/logo.svg">
  <link rel="stylesheet" href="/assets/base.css">
  <link rel="stylesheet" href="/assets/layout.css">
  <link rel="stylesheet" href="/assets/parts.css">
  <link rel="stylesheet" href="/assets/forms.css">
  @if(style != null)
    <link rel="stylesheet" href="/assets/${style}">
  @endif
  <script src="/assets/theme.js"></script>
  <script type="module" src="/assets/forms.js"></script>
  @if(script != null)
    <script type="module" src="/assets/${script}"></script>
  @endif
</head>
<body>
  ${content}
  <p id="stale" role="alert" hidden></p>
  <p id="toast" role="status"></p>
</body>
</html>
