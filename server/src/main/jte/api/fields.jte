@import cpms.server.console.api.Shape
@param java.util.List<Shape.Field> fields
<dl class="terms">
  @for(Shape.Field field : fields)
    <div>
      <dt><code>${field.name()}</code> <small>${field.note()}</small></dt>
      <dd>
        <small>@template.api.type(field.type())</small>
        @template.api.prose(field.description())
      </dd>
    </div>
  @endfor
</dl>
