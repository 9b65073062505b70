<%-- One kind of body or answer. --%>
@param cpms.server.console.api.Endpoint.Content content
<p>
  <small>${content.mediaType()}</small>
  @if(!content.shape().type().named().isEmpty())
    @template.api.type(content.shape().type())
  @endif
</p>
@if(!content.shape().fields().isEmpty())
  @template.api.fields(content.shape().fields())
@endif
@if(!content.example().isEmpty())
  <pre>${content.example()}</pre>
@endif
