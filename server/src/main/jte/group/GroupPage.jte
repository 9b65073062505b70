@import cpms.server.console.frame.*
@import cpms.server.console.group.*
@param Frame frame
@param GroupPage page
@template.frame.layout(frame = frame, title = "Group", style = "group.css", content = @`
  <div class="stack" id="group" data-live>
    <header class="heading">
      <h1>Group</h1>
      <p>${page.slot()}</p>
      <div class="actions"><a class="button" href="/limits">Limits</a></div>
    </header>
    @template.group.troubles(frame, page)
    <section class="card" id="figures" aria-label="Figures">
      <dl class="facts large">
        <div><dt>Limit</dt><dd>${Words.limitKw(page.limitW())}</dd></div>
        <div><dt>${page.isAllHere() ? "On loan" : "On loan, known here"}</dt><dd>${Words.kw(page.lentW())}</dd></div>
        <div><dt>Members in reach</dt><dd>${page.members().size() - page.outOfReach().size()} of ${page.members().size()}</dd></div>
      </dl>
    </section>
    <div class="panes" id="panes">
      <section class="card" aria-labelledby="picture-title">
        <h2 id="picture-title">Links and loans</h2>
        @template.group.picture(page.picture())
        <small>
          Arcs on the left are links${page.linksThatAre(Link.State.UNKNOWN).isEmpty() ? "" : ", dotted where neither end runs here"}.
          Arrows on the right are loans. A bar is what a site may use, and the mark on it is the site's share.
        </small>
      </section>
      <section class="card" aria-labelledby="members-title">
        <h2 id="members-title">Members</h2>
        @template.group.members(page)
        <small>
          A site can use its share, less any room that it makes for a member that has missed a lowered limit. What it does not need it lends, for one slot at a time.
          @if(!page.isAllHere())
            Only the loans to and from the sites that run here are shown.
          @endif
        </small>
      </section>
    </div>
  </div>
`)
