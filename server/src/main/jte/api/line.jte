@param cpms.server.console.api.Prose.Line line
@for(int i = 0; i < line.parts().size(); i++)@if(i % 2 == 0)${line.parts().get(i)}@else<code>${line.parts().get(i)}</code>@endif@endfor
