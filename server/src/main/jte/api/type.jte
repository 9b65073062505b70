@param cpms.server.console.api.Type type
<span>${type.before()}@if(!type.named().isEmpty())<a href="#${type.named()}">${type.named()}</a>@endif${type.after()}</span>
