<%-- One entry of a dl.copyables. --%>
@param String id
@param String label
@param String value = ""
<div>
  <dt>${label}</dt>
  <dd><code id="${id}">${value}</code><button type="button" class="small" data-copies="${id}" aria-label="Copy: ${label}">Copy</button></dd>
</div>
