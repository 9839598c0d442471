@param org.towerlog.ui.kit.Tabs view
@if(view.links().size() > 1)
<nav class="tabs" aria-label="${view.label()}">
  @for(var link : view.links())
    <a href="${link.href()}" aria-current="${link.current() ? "true" : null}">${link.label()}</a>
  @endfor
</nav>
@endif
