@import cpms.server.console.api.Prose
@param Prose prose
@for(Prose.Block block : prose.blocks())
  @if(block.isList())
    <ul class="prose">
      @for(Prose.Line line : block.lines())
        <li>@template.api.line(line)</li>
      @endfor
    </ul>
  @else
    <p class="prose">@template.api.line(block.lines().get(0))</p>
  @endif
@endfor
