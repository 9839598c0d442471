@param org.towerlog.ui.kit.ActionForm view
<form class="no-print" method="post" action="${view.action()}">
  <div class="row">
    @for(var field : view.fields())${field}@endfor
    @template.kit.By()
    <button class="${view.primary() ? "primary" : null}">${view.button()}</button>
  </div>
  @for(var hidden : view.hidden().entrySet())<input type="hidden" name="${hidden.getKey()}"
      value="${hidden.getValue()}">@endfor
</form>
